import {
  picturesEqual,
  standInFont,
  type Command,
  type Picture,
  type RomFontSpec,
} from '@vfd-studio/protocol';
import type { TextItem } from '../model/items/text.ts';
import type { CProgram } from './c-program.ts';

/** How the module is to write a text. */
export interface RomLook extends Pick<TextItem, 'size' | 'level'> {
  readonly font: RomFontSpec;
  readonly reverse: boolean;
}

/** The codes that a library may send in each font. */
export type RomCodes = ReadonlyMap<RomFontSpec, Set<number>>;

/** What a firmware library needs of a graphic module to write its ROM's characters. */
export interface RomFirmware {
  /** The code for `send_character` that draws this glyph, if there is one. */
  readonly codeOf: (character: string, glyph: Picture, font: RomFontSpec) => number | undefined;
  /** The commands that choose a look. */
  readonly setup: (look: RomLook) => Command[];
  /** Adds what the module's part needs, and takes out the codes that must go as dots after all. */
  readonly prepare?: (program: CProgram, codes: RomCodes) => void;
}

/** Whether the ROM's character stands for these dots. A look-alike or a glyph of the project does not. */
export function drawsGlyph(character: string | undefined, font: RomFontSpec, glyph: Picture): boolean {
  const own = character === undefined ? undefined : standInFont(font.id).glyph(character);
  return own !== undefined && picturesEqual(own, glyph);
}
