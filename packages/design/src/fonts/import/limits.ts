import { msg, VfdError } from '@vfd-studio/protocol';

/** Keeps a project file and the time to make it within reason. */
const MAX_FONT_DOTS = 16_000_000;
const MAX_MEGABYTES = { BDF: 64, PCF: 64, PSF: 8, 'Unifont hex': 16, 'Adafruit GFX': 8, u8g2: 8 } as const;

/** Far beyond any real glyph; it keeps a damaged number from asking for all memory. */
export const MAX_METRIC = 2048;

export function checkFontDots(characters: number, dots: number): void {
  if (dots <= MAX_FONT_DOTS) return;
  throw new VfdError(
    'input',
    msg`${characters} characters of this size are too many for one font.`,
    msg`Choose fewer characters, or a smaller cell.`,
  );
}

export function checkFontText(
  name: string,
  format: keyof typeof MAX_MEGABYTES,
  content: ArrayLike<unknown>,
): void {
  if (content.length <= MAX_MEGABYTES[format] * 2 ** 20) return;
  throw new VfdError(
    'input',
    msg`${name} is too large: a font in ${format} may have ${MAX_MEGABYTES[format]} MB.`,
    msg`Export only the characters that you need.`,
  );
}
