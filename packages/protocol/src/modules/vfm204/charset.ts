import { bridges } from '../../links/bridges.ts';
import { a00Character, a00Code, a00Codes } from '../../text/lcd-a00.ts';

export const BLANK = 0x20;
export const FULL = 0xff;

/** A design does not know its link, so it avoids a code that some bridge keeps for itself: ÷ at FDH. */
const isCarried = (code: number): boolean =>
  bridges.every(({ instruction, backlight }) => code !== instruction && code !== backlight);

export const vfm204Charset = {
  characterOf: a00Character,
  codeOf(character: string): number | undefined {
    const code = a00Code(character);
    return code !== undefined && isCarried(code) ? code : undefined;
  },
  /** A code for each cell: a voiced katakana takes two. */
  codesOf(character: string): number[] | undefined {
    const codes = a00Codes(character);
    return codes?.every(isCarried) ? codes : undefined;
  },
};
