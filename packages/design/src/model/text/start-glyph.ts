import type { Size } from '../../raster/raster.ts';
import type { Font, Fonts } from '../font-schema.ts';
import type { Project } from '../schema.ts';

/** The project's first fixed font with this cell, or else an empty one, whose id is the same each time. */
export function fontOfCell(fonts: Fonts, { width, height }: Size): Font {
  const found = fonts.find((font) => font.width === width && font.height === height);
  if (found) return found;
  let id = `glyphs-${width}x${height}`;
  for (let n = 2; fonts.some((font) => font.id === id); n++) id = `glyphs-${width}x${height}-${n}`;
  const baseline = height - Math.floor(height / 8);
  return { id, name: `Glyphs ${width}×${height}`, width, height, baseline, glyphs: {} };
}

/**
 * Gives the character a glyph in `fontOfCell`, which joins the project if it is new, and returns that font's id.
 * The glyph is one blank cell unless `rows` are given. One that is there already stays.
 */
export function startGlyph(
  draft: Project,
  cell: Size,
  character: string,
  rows: string[] = blankCell(cell),
): string {
  const font = fontOfCell(draft.fonts, cell);
  if (!Object.hasOwn(font.glyphs, character)) font.glyphs[character] = rows;
  if (!draft.fonts.some(({ id }) => id === font.id)) draft.fonts.push(font);
  return font.id;
}

export const blankCell = ({ width, height }: Size): string[] =>
  Array.from({ length: height }, () => '.'.repeat(width));
