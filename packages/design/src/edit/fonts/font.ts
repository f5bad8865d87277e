import { standInFont, type StandInFont } from '@vfd-studio/protocol';
import { allCanvases } from '../../model/find.ts';
import type { Font } from '../../model/font-schema.ts';
import type { Item } from '../../model/items/kinds.ts';
import { createId, MAX_NAME_LENGTH } from '../../model/schema-parts.ts';
import type { Project } from '../../model/schema.ts';
import { rowsSize, type Rows } from '../../raster/raster.ts';
import { fitAdvance, glyphFromPicture, placeGlyph, setAdvance } from './glyph.ts';

/** Hangul, kana, Han and the full-width forms. */
const FULL_WIDTH =
  /^[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;

export type FontShape = Pick<Font, 'height' | 'baseline' | 'width'>;

export function emptyFont(name: string, shape: FontShape): Font {
  return { id: createId(), name: name.slice(0, MAX_NAME_LENGTH), ...shape, glyphs: {} };
}

export function duplicateFont(font: Font): Font {
  return { ...font, id: createId(), name: `${font.name} copy`.slice(0, MAX_NAME_LENGTH) };
}

/** The advance of a new glyph. */
function cellWidth({ width, height }: FontShape, character: string): number {
  return (width ?? Math.ceil(height * 0.6)) * (FULL_WIDTH.test(character) ? 2 : 1);
}

/** `change` gives a character's new glyph, or nothing to leave it. The font itself comes back if none changed. */
export function changeGlyphs(
  font: Font,
  characters: Iterable<string>,
  change: (glyph: Rows | undefined, character: string) => Rows | undefined,
): Font {
  let glyphs: Font['glyphs'] | undefined;
  for (const character of characters) {
    const changed = change(font.glyphs[character], character);
    if (changed && changed !== font.glyphs[character]) (glyphs ??= { ...font.glyphs })[character] = changed;
  }
  return glyphs ? { ...font, glyphs } : font;
}

/** A built-in glyph on this font's baseline, and in its cell if the font is fixed. */
export function borrowGlyph(font: FontShape, character: string, source: StandInFont): Rows | undefined {
  const picture = source.glyph(character);
  if (!picture) return undefined;
  const cells = picture.width >= 2 * (source.glyph('0')?.width ?? Infinity) ? 2 : 1;
  const width = font.width === undefined ? picture.width : font.width * cells;
  const offset = { x: 0, y: font.baseline - source.baseline };
  return placeGlyph(glyphFromPicture(picture), { width, height: font.height }, offset);
}

/** Glyphs that are there already stay. New ones come from the built-in font `sourceId`, or are blank. */
export function addGlyphs(font: Font, characters: readonly string[], sourceId?: string): Font {
  const source = sourceId ? standInFont(sourceId) : undefined;
  const blank = (character: string): Rows =>
    placeGlyph([], { width: cellWidth(font, character), height: font.height });
  return changeGlyphs(
    font,
    characters,
    (glyph, character) => glyph ?? (source && borrowGlyph(font, character, source)) ?? blank(character),
  );
}

export function removeGlyphs(font: Font, characters: readonly string[]): Font {
  const gone = new Set(characters);
  return {
    ...font,
    glyphs: Object.fromEntries(Object.entries(font.glyphs).filter(([key]) => !gone.has(key))),
  };
}

/** Those of `characters` that a built-in font has, as a font to edit. */
export function copyStandInFont(name: string, sourceId: string, characters: readonly string[]): Font {
  const source = standInFont(sourceId);
  const { height, baseline } = source;
  const [narrow, wide] = ['i', 'M'].map((letter) => source.glyph(letter)?.width);
  const font = emptyFont(name, narrow === wide ? { height, baseline, width: wide } : { height, baseline });
  return changeGlyphs(font, characters, (_, character) => borrowGlyph(font, character, source));
}

function changeAll(font: Font, change: (glyph: Rows, character: string) => Rows): Font {
  return changeGlyphs(font, Object.keys(font.glyphs), (glyph = [], character) => change(glyph, character));
}

/** Rows come and go at the bottom. */
export function setFontHeight(font: Font, height: number): Font {
  const resized = changeAll(font, (glyph) => placeGlyph(glyph, { width: rowsSize(glyph).width, height }));
  return { ...resized, height, baseline: Math.min(font.baseline, height) };
}

/** Columns come and go at the right. A glyph that took two cells still does. */
export function setCellWidth(font: Font, width: number): Font {
  const isDouble = (glyph: Rows, character: string): boolean =>
    font.width === undefined ? FULL_WIDTH.test(character) : rowsSize(glyph).width === 2 * font.width;
  return {
    ...changeAll(font, (glyph, key) => setAdvance(glyph, isDouble(glyph, key) ? 2 * width : width)),
    width,
  };
}

/** The narrowest cell that cuts no glyph. */
export function makeFixed(font: Font): Font {
  const width = Object.entries(font.glyphs).reduce(
    (most, [key, glyph]) => Math.max(most, Math.ceil(rowsSize(glyph).width / (FULL_WIDTH.test(key) ? 2 : 1))),
    0,
  );
  return setCellWidth(font, width || cellWidth(font, '0'));
}

export function makeProportional(font: Font): Font {
  return withoutCell(changeAll(font, fitAdvance));
}

function withoutCell(font: Font): Font {
  const proportional = { ...font };
  delete proportional.width;
  return proportional;
}

/**
 * Adds the glyphs of `more` that the font lacks, on its baseline. `cropped` lost dots at its top or bottom. A fixed
 * font that gets a glyph of another width becomes proportional, and keeps every advance.
 */
export function extendFont(
  font: Font,
  more: Pick<Font, 'baseline' | 'glyphs'>,
): { font: Font; added: string[]; cropped: string[] } {
  const added = Object.keys(more.glyphs).filter((character) => !Object.hasOwn(font.glyphs, character));
  const down = font.baseline - more.baseline;
  const rowsOf = (character: string): Rows => more.glyphs[character] ?? [];
  const widthOf = (character: string): number => rowsSize(rowsOf(character)).width;
  const extended = changeGlyphs(font, added, (_, character) =>
    placeGlyph(rowsOf(character), { width: widthOf(character), height: font.height }, { x: 0, y: down }),
  );
  const cropped = added.filter((character) =>
    rowsOf(character).some((row, y) => row.includes('#') && (y + down < 0 || y + down >= font.height)),
  );
  const fits = added.every((character) =>
    [1, 2].includes(widthOf(character) / (font.width ?? widthOf(character))),
  );
  return { font: fits ? extended : withoutCell(extended), added, cropped };
}

/** The items of every kind that name the font, hidden ones too. */
export function textsInFont(project: Project, fontId: string): Extract<Item, { font: string }>[] {
  return allCanvases(project).flatMap(({ items }) =>
    items.flatMap((item) => ('font' in item && item.font === fontId ? item : [])),
  );
}

/** Texts that were in the font take `heirId`. */
export function removeFont(draft: Project, fontId: string, heirId: string): void {
  for (const item of textsInFont(draft, fontId)) item.font = heirId;
  draft.fonts = draft.fonts.filter(({ id }) => id !== fontId);
}
