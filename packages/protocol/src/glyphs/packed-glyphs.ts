import { createPicture, type Picture } from '../picture.ts';

/** Glyphs of one cell size, kept so that one can be read without decoding the rest. */
export interface PackedGlyphs {
  readonly width: number;
  readonly height: number;
  /** One UTF-16 unit a glyph. */
  readonly characters: string;
  /** Base64, one bit a dot, row after row, high bit first. Every glyph takes the same number of digits. */
  readonly dots: string;
}

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const DOTS_PER_DIGIT = 6;

export function unpackGlyph(glyphs: PackedGlyphs, character: string): Picture | undefined {
  const index = character.length === 1 ? glyphs.characters.indexOf(character) : -1;
  if (index < 0) return undefined;
  const start = index * (glyphs.dots.length / glyphs.characters.length);
  const glyph = createPicture(glyphs.width, glyphs.height);
  for (let dot = 0; dot < glyph.dots.length; dot += DOTS_PER_DIGIT) {
    const digit = BASE64.indexOf(glyphs.dots.charAt(start + dot / DOTS_PER_DIGIT));
    for (let bit = 0; bit < DOTS_PER_DIGIT; bit++) if (digit & (0x20 >> bit)) glyph.dots[dot + bit] = 255;
  }
  return glyph;
}
