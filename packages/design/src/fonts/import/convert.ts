import { msg, VfdError, type Message } from '@vfd-studio/protocol';
import { MAX_GLYPH } from '../../model/font-schema.ts';
import type { FontDesign } from '../library/generators.ts';
import { distinctCharacters, listCharacters } from './characters.ts';
import { jisTwinIn, withUpperCodes } from './charsets.ts';
import { fromStrike, strikeHeights } from './choose-strike.ts';
import { checkFontDots } from './limits.ts';
import { rasterise, recoverDots } from './rasterise.ts';
import {
  hasDots,
  rowsOf,
  type FontProgress,
  showsNothing,
  type DotGlyph,
  type DotSource,
  type FontRequest,
  type FontSource,
  type ImportedFont,
  type OutlineSource,
} from './source.ts';

export const DEFAULT_FONT_THRESHOLD = 50;
const DEFAULT_OUTLINE_HEIGHT = 16;

interface Placed {
  readonly font: FontDesign;
  readonly cropped: string[];
  readonly notes: Message[];
}

/** The box around the lit dots, from the pen on the baseline, y down. It is all zero if there are none. */
function inkOf({ left, top, rows }: DotGlyph): Record<'from' | 'to' | 'above' | 'below', number> {
  const ink = { from: Infinity, to: -Infinity, above: Infinity, below: -Infinity };
  rows.forEach((row, y) => {
    const first = row.indexOf('#');
    if (first < 0) return;
    ink.from = Math.min(ink.from, left + first);
    ink.to = Math.max(ink.to, left + row.lastIndexOf('#') + 1);
    ink.above = Math.min(ink.above, y - top);
    ink.below = y - top + 1;
  });
  return ink.from < ink.to ? ink : { from: 0, to: 0, above: 0, below: 0 };
}

function pick(characters: readonly string[], glyphs: DotSource['glyphs']): DotSource['glyphs'] {
  return new Map(
    characters.flatMap((character) => {
      const glyph = glyphs.get(character) ?? jisTwinIn(glyphs, character);
      return glyph ? [[character, glyph] as const] : [];
    }),
  );
}

/** The shift nearest to `wanted` that keeps `from` to `to` within `size`, or that crops both ends alike. */
function keepInside(wanted: number, from: number, to: number, size: number): number {
  return to - from > size ? Math.ceil((size - to - from) / 2) : Math.min(Math.max(wanted, -from), size - to);
}

/** Dots are never resampled: a cell of twice the size or more enlarges them by a whole number, and a small one crops. */
function placeInCells(source: DotSource, request: FontRequest): Placed {
  const drawn = [...source.glyphs.values()].reduce(
    (sum, { rows }) => sum + rows.length * (rows[0]?.length ?? 0),
    0,
  );
  checkFontDots(source.glyphs.size, drawn);
  const inks = Array.from(source.glyphs, ([character, glyph]) => {
    const { from, to, above, below } = inkOf(glyph);
    return {
      character,
      glyph,
      from,
      to,
      above,
      below,
      advance: Math.max(glyph.advance - Math.min(from, 0), to - from),
    };
  });
  const top = inks.reduce((least, { above }) => Math.min(least, above), 0);
  const bottom = inks.reduce((most, { below }) => Math.max(most, below), 0);
  const ascent = Math.max(source.ascent, -top);
  const ownHeight = Math.max(1, ascent + Math.max(source.descent, bottom));
  const widest = inks.reduce((most, { advance }) => Math.max(most, advance), 1);
  const height = request.height ?? Math.min(ownHeight, MAX_GLYPH.height);
  const zoom = Math.max(
    1,
    Math.floor(Math.min(height / ownHeight, (request.width ?? MAX_GLYPH.width) / widest)),
  );
  const baseline = keepInside(
    ascent * zoom + Math.floor((height - ownHeight * zoom) / 2),
    top * zoom,
    bottom * zoom,
    height,
  );
  const cellWidth = (advance: number): number => request.width ?? Math.min(advance * zoom, MAX_GLYPH.width);
  checkFontDots(inks.length, height * inks.reduce((sum, { advance }) => sum + cellWidth(advance), 0));
  const glyphs: FontDesign['glyphs'] = {};
  const cropped = new Set<string>();
  for (const { character, glyph, from, to, above, below, advance } of inks) {
    const width = cellWidth(advance);
    const pen = keepInside(Math.floor((width - advance * zoom) / 2), from * zoom, to * zoom, width);
    const outside =
      pen + from * zoom < 0 ||
      pen + to * zoom > width ||
      baseline + above * zoom < 0 ||
      baseline + below * zoom > height;
    if (from < to && outside) cropped.add(character);
    glyphs[character] = rowsOf(width, height, (x, y) => {
      const down = Math.floor((y - baseline) / zoom) + glyph.top;
      const along = Math.floor((x - pen) / zoom) - glyph.left;
      const row = down >= 0 && down < glyph.rows.length ? glyph.rows[down] : undefined;
      return row !== undefined && along >= 0 && along < row.length && row[along] === '#';
    });
  }
  const widths = new Set(Object.values(glyphs).map((rows) => rows[0]?.length));
  const [width] = widths.size === 1 ? widths : [];
  const metrics = { height, baseline: Math.max(0, Math.min(baseline, height)), ...(width ? { width } : {}) };
  const widened = inks
    .filter(
      ({ character, advance }) => !request.width && advance > (source.glyphs.get(character)?.advance ?? 0),
    )
    .map(({ character }) => character);
  const notes =
    widened.length > 0
      ? [msg`Widened, to keep the dots that overhang their advance: ${listCharacters(widened)}`]
      : [];
  return { font: { name: source.name ?? '', ...metrics, glyphs }, cropped: [...cropped], notes };
}

function fromOutlines(
  source: OutlineSource,
  wanted: readonly string[],
  request: FontRequest,
  progress?: FontProgress,
): Placed & { scalable: boolean } {
  const cell = { width: request.width, height: request.height ?? DEFAULT_OUTLINE_HEIGHT };
  const threshold = (request.threshold ?? DEFAULT_FONT_THRESHOLD) / 100;
  const bitmaps = fromStrike(source, wanted, cell, threshold);
  const own = bitmaps && placeInCells(bitmaps, request);
  if (own && (own.cropped.length === 0 || !bitmaps.drawable))
    return { ...own, notes: [...(bitmaps.notes ?? []), ...own.notes], scalable: false };
  const unused = source.strikes?.length
    ? [msg`Drawn from outlines. The font also has bitmaps, of these heights: ${strikeHeights(source)}.`]
    : [];
  const dots = recoverDots(source, wanted);
  const exact = dots && placeInCells(dots, request);
  if (exact?.cropped.length === 0) return { ...exact, notes: [...unused, ...exact.notes], scalable: false };
  const sizedBy =
    request.sizedBy &&
    distinctCharacters(request.sizedBy.characters ?? [...source.characters].join('\n')).filter((one) =>
      source.characters.has(one),
    );
  return {
    ...placeInCells(rasterise(source, wanted, cell, threshold, undefined, sizedBy, progress), cell),
    notes: unused,
    scalable: true,
  };
}

/** `fileName` is for messages, and names a font that has no name of its own. */
export function convertFont(
  fileName: string,
  source: FontSource,
  request: FontRequest,
  progress?: FontProgress,
): ImportedFont {
  const has = 'glyphs' in source ? source.glyphs : source.characters;
  const all = request.characters === undefined;
  const wanted = distinctCharacters(
    withUpperCodes(request.characters ?? [...has.keys()].join('\n'), (one) => has.has(one)),
  );
  const picked = 'glyphs' in source ? pick(wanted, source.glyphs) : source.characters;
  const present = wanted.filter((character) => picked.has(character));
  if (present.length === 0) {
    const message =
      !all && wanted.length > 0
        ? msg`${fileName} has none of these characters: ${listCharacters(wanted)}`
        : msg`There are no characters to take from ${fileName}.`;
    throw new VfdError('input', message, msg`Choose other characters, or another font.`);
  }
  const height = request.height ?? DEFAULT_OUTLINE_HEIGHT;
  checkFontDots(present.length, present.length * height * (request.width ?? height));
  const placed =
    'glyphs' in source
      ? { ...placeInCells({ ...source, glyphs: pick(present, source.glyphs) }, request), scalable: false }
      : fromOutlines(source, present, request, progress);

  const { glyphs } = placed.font;
  const visible = Object.keys(glyphs).filter((character) => !showsNothing(character));
  const blank = visible.filter((character) => !hasDots(glyphs[character] ?? []));
  if (!('glyphs' in source) && blank.length > 0 && blank.length === visible.length)
    throw new VfdError(
      'input',
      msg`${fileName} has neither outlines nor one-colour bitmaps for these characters: ${listCharacters(blank)}`,
      msg`Choose other characters, or another font.`,
    );
  const notes = [...(source.notes ?? []), ...placed.notes];
  if (blank.length > 0) notes.push(msg`These glyphs have no dots: ${listCharacters(blank)}`);
  const lost = all ? [...has.keys()].filter((one) => !glyphs[one] && !showsNothing(one)) : [];
  if (lost.length > 0)
    notes.push(
      msg`Left out, as other forms of a character or without a glyph at this size: ${listCharacters(lost)}`,
    );
  const missing = all ? [] : wanted.filter((character) => !glyphs[character]);
  const name = (placed.font.name || fileName.replace(/\.\w+$/, '')).slice(0, 100);
  return {
    ...placed,
    font: { ...placed.font, name },
    format: source.format,
    available: has.size,
    missing,
    notes,
  };
}
