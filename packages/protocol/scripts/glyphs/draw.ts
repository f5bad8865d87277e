import { constructedGlyph } from './constructed.ts';
import { fillAreas, fillCentres } from '../../src/glyphs/outline/fill.ts';
import { fitStems } from '../../src/glyphs/outline/fit-stems.ts';
import { mapPoints } from '../../src/glyphs/outline/outlines.ts';
import { openTypeface } from './outlines.ts';

export const TYPEFACES = {
  dotGothic: ['@fontsource/dotgothic16', '-400-normal.woff2'],
  udGothic: ['@fontsource/biz-udgothic', '-400-normal.woff2'],
  greek: ['@fontsource-variable/jetbrains-mono', '-greek-wght-normal.woff2'],
} as const;

/** Gives one byte a dot, row by row, 1 lit. */
export type GlyphDrawer = (character: string, width: number, height: number) => Uint8Array;

/** DotGothic16's grid in ems, measured from its outlines: the pitch, and the centre of the top left dot. */
const GRID = { pitch: 0.0618, left: 0.0665, top: 0.812 };
/** Many glyphs are centred half a dot off that grid. A quarter of a dot suits them and the rest alike. */
const NUDGE = 0.25;
/** The baseline lies seven eighths of the way down every cell. */
const ASCENT = 7 / 8;

/** Opens the typefaces and returns a function from a character and a cell to its dots. */
export function createGlyphDrawer(): GlyphDrawer {
  const dotGothic = openTypeface(...TYPEFACES.dotGothic);
  const udGothic = openTypeface(...TYPEFACES.udGothic);
  const greek = openTypeface(...TYPEFACES.greek);

  function fromDotDesign(character: string, width: number): Uint8Array | undefined {
    const glyph = dotGothic(character);
    if (!glyph) return undefined;
    const margin = Math.round((width - glyph.advance * 16) / 2);
    const outline = mapPoints(glyph.outline, ([x, y]) => [
      (x - GRID.left) / GRID.pitch + 0.5 + NUDGE + margin,
      (GRID.top - y) / GRID.pitch + 0.5 + NUDGE,
    ]);
    return fillCentres(outline, width, 16);
  }

  function fromOutline(character: string, width: number, height: number): Uint8Array {
    const glyph = constructedGlyph(character) ?? udGothic(character) ?? greek(character);
    if (!glyph) throw new Error(`No typeface has "${character}". Add it to scripts/glyphs/constructed.ts.`);
    const margin = (width - glyph.advance * height) / 2;
    const outline = mapPoints(glyph.outline, ([x, y]) => [x * height + margin, (ASCENT - y) * height]);
    return fillAreas(fitStems(outline, width, height), width, height);
  }

  return (character, width, height) =>
    (height === 16 ? fromDotDesign(character, width) : undefined) ?? fromOutline(character, width, height);
}
