import { inputError } from '../errors.ts';
import { msg } from '../message.ts';
import type { Picture } from '../picture.ts';
import { fiveByEightGlyph } from './five-by-eight.ts';
import { fiveBySevenGlyph } from './five-by-seven.ts';
import { largeGlyph } from './large-glyph.ts';
import { miniGlyph, spacedGlyph } from './spaced.ts';
import type { StandInFont } from './stand-in-font.ts';
import { twelveBySixteenGlyph } from './twelve-by-sixteen.ts';

function cached(draw: StandInFont['glyph']): StandInFont['glyph'] {
  const glyphs = new Map<string, Picture>();
  return (character) => {
    const glyph = glyphs.get(character) ?? draw(character);
    if (glyph) glyphs.set(character, glyph);
    return glyph;
  };
}

function largeFont(height: number, baseline: number): StandInFont {
  const glyph = cached((character) => largeGlyph(character, height));
  return { id: `${height / 2}x${height}`, label: `${height / 2}×${height}`, height, baseline, glyph };
}

/** @internal */
export const standInFonts: readonly StandInFont[] = [
  { id: '6x8', label: '6×8', height: 8, baseline: 7, glyph: cached((c) => fiveBySevenGlyph(c, 6, 8)) },
  { id: '5x8', label: '5×8', height: 8, baseline: 7, glyph: cached(fiveByEightGlyph) },
  largeFont(16, 14),
  // BIZ UDGothic's capitals reach a little below its nominal baseline.
  largeFont(24, 22),
  largeFont(32, 29),
  { id: '5x7', label: '5×7', height: 8, baseline: 7, glyph: cached((c) => spacedGlyph(c, 1)) },
  { id: '10x14', label: '10×14', height: 15, baseline: 14, glyph: cached((c) => spacedGlyph(c, 2)) },
  { id: 'mini', label: 'Mini', height: 6, baseline: 5, glyph: cached(miniGlyph) },
  { id: '12x16', label: '12×16', height: 16, baseline: 14, glyph: cached(twelveBySixteenGlyph) },
];

/** @internal */
export function standInFont(id: string): StandInFont {
  const font = standInFonts.find((candidate) => candidate.id === id);
  if (font) return font;
  const ids = standInFonts.map((candidate) => candidate.id).join(', ');
  throw inputError(msg`There is no built-in font called "${id}".`, msg`Choose one of ${ids}.`);
}
