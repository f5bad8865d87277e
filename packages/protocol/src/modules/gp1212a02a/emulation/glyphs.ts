import { packColumns } from '../../../columns.ts';
import { msg } from '../../../message.ts';
import { characterOf, romGlyph } from '../charset.ts';
import { CELLS, type FontId } from '../spec.ts';
import type { CharacterSize, Image, UserFonts } from './state.ts';
import { userGlyph } from './user-fonts.ts';

export interface Glyph extends Image {
  /** Empty for a user's glyph and for an unassigned code. */
  readonly text: string;
  /** Whether its dots are a stand-in for the ROM's. A blank is the same in any font. */
  readonly standIn: boolean;
  /** Its bytes, column after column, where it has them ready. */
  readonly columns?: Uint8Array;
}

export const NO_SMALL_KANJI = msg`The 6x8 font has no two-byte characters, so one was ignored.`;

export const hasGlyph = (font: FontId, code: number): boolean => font !== '6x8' || code <= 0xff;

function fromColumns(bytes: Uint8Array, font: FontId): Omit<Glyph, 'text' | 'standIn'> {
  const rows = CELLS[font].height / 8;
  return { width: bytes.length / rows, rows, columns: bytes, byteAt: (x, row) => bytes[x * rows + row] ?? 0 };
}

const romGlyphs: Partial<Record<FontId, Glyph[]>> = {};

export function glyphOf(userFonts: UserFonts, font: FontId, code: number): Glyph {
  const defined = userGlyph(userFonts, font, code);
  if (defined) return { ...fromColumns(defined, font), text: '', standIn: false };
  const known = (romGlyphs[font] ??= new Array<Glyph>(0x10000));
  let glyph = known[code];
  if (!glyph) {
    const text = characterOf(code) ?? '';
    const isSpace = text !== '' && text.trim() === '';
    glyph = { ...fromColumns(packColumns(romGlyph(font, code)), font), text, standIn: !isSpace };
    known[code] = glyph;
  }
  return glyph;
}

/** Four dots stretched to eight. */
const STRETCHED = [
  0x00, 0x03, 0x0c, 0x0f, 0x30, 0x33, 0x3c, 0x3f, 0xc0, 0xc3, 0xcc, 0xcf, 0xf0, 0xf3, 0xfc, 0xff,
];

/** 4-1-9. */
export function magnified(glyph: Glyph, size: CharacterSize): Glyph {
  if (size === 'normal') return glyph;
  const wide = { ...glyph, width: glyph.width * 2, columns: undefined };
  if (size === 'wide') return { ...wide, byteAt: (x, row) => glyph.byteAt(x >> 1, row) };
  return {
    ...wide,
    rows: glyph.rows * 2,
    byteAt: (x, row) => STRETCHED[(glyph.byteAt(x >> 1, row >> 1) >> (row & 1 ? 0 : 4)) & 0x0f] ?? 0,
  };
}

/** Glyphs of one font side by side, as one. */
export function joined(glyphs: readonly Glyph[], font: FontId): Glyph {
  const bytes: number[] = [];
  for (const { width, rows, byteAt } of glyphs) {
    for (let x = 0; x < width; x++) for (let row = 0; row < rows; row++) bytes.push(byteAt(x, row));
  }
  return {
    ...fromColumns(Uint8Array.from(bytes), font),
    text: glyphs.map((glyph) => glyph.text).join(''),
    standIn: glyphs.some((glyph) => glyph.standIn),
  };
}
