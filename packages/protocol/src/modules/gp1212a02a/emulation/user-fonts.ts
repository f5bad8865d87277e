import type { FontId, UserFontSize } from '../spec.ts';
import type { Handlers, UserFonts } from './state.ts';

/** 4-5-4, for each size. */
const MOST_GLYPHS = 16;

const FULL_WIDTH: Partial<Record<FontId, UserFontSize>> = {
  '8x16': '16x16',
  '12x24': '24x24',
  '16x32': '32x32',
};

/** The user's glyph that replaces `code` in `font`, column after column. */
export function userGlyph(fonts: UserFonts, font: FontId, code: number): Uint8Array | undefined {
  const size = code > 0xff ? FULL_WIDTH[font] : font;
  return size && fonts[size]?.find((glyph) => glyph.code === code)?.data;
}

export const userFontHandlers: Handlers<'defineUserGlyph' | 'controlUserFonts'> = {
  defineUserGlyph(machine, { size, code, data }) {
    const glyphs = [...(machine.ram.userFonts[size] ?? [])];
    const index = glyphs.findIndex((glyph) => glyph.code === code);
    glyphs[index < 0 ? glyphs.length : index] = { code, data: Uint8Array.from(data) };
    // No warning: this is the only way to remove a character that spares flash and needs no reset.
    if (glyphs.length > MOST_GLYPHS) glyphs.shift();
    machine.ram.userFonts[size] = glyphs;
  },

  controlUserFonts({ ram, flash }, { action }) {
    if (action === 'store') flash.userFonts = { ...ram.userFonts };
    if (action === 'delete') flash.userFonts = {};
    if (action !== 'store') ram.userFonts = { ...flash.userFonts };
  },
};
