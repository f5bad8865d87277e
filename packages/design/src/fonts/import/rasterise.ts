import { outlines } from '@vfd-studio/protocol';
import type { DotGlyph, DotSource, OutlineSource, Strike } from './source.ts';
import { mendThinStrokes } from './thin-strokes.ts';

type Bounds = Record<'left' | 'right' | 'bottom' | 'top', number>;

/** No pixel font has a finer grid, and no smooth one so coarse a grid. */
const MAX_DOTS_PER_EM = 64;
/** In ems: a black weight's stems are about this thick. */
const THICKEST_STEM = 0.22;
/** In ems: less than a hairline weight's. */
const THINNEST_STEM = 0.004;

/** One at a time, and afresh in each pass: the outlines of a whole CJK font would take a gigabyte. */
function* glyphsOf(
  source: OutlineSource,
  characters: readonly string[],
): Generator<[string, outlines.Glyph]> {
  for (const character of characters) {
    const glyph = source.glyph(character);
    if (glyph) yield [character, glyph];
  }
}

function boundsOf(outline: outlines.Outline): Bounds | undefined {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  outlines.forEachSide(outline, ([x, y]) => {
    [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x)];
    [box.bottom, box.top] = [Math.min(box.bottom, y), Math.max(box.top, y)];
  });
  return box.left < box.right && box.bottom < box.top ? box : undefined;
}

const rowsOf = (width: number, height: number, lit: (x: number, y: number) => boolean): string[] =>
  Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => (lit(x, y) ? '#' : '.')).join(''),
  );

const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));

/** The dots of a pixel font, whose outlines are squares on one grid. Undefined for any other font. */
export function recoverDots(source: OutlineSource, characters: readonly string[]): DotSource | undefined {
  let pitch = 0;
  // A smooth face may well have a square H, but not a square O.
  for (const [, { outline }] of glyphsOf(source, [...'O0Sag', ...characters])) {
    let square = true;
    outlines.forEachSide(outline, ([x0, y0], [x1, y1]) => {
      square &&= x0 === x1 || y0 === y1;
      for (const at of [x1, y1]) pitch = divisor(pitch, Math.abs(Math.round(at * source.unitsPerEm)));
    });
    if (!square) return undefined;
  }
  const scale = source.unitsPerEm / pitch;
  if (scale > MAX_DOTS_PER_EM) return undefined;
  const dotGlyphs = new Map<string, DotGlyph>();
  for (const [character, { outline, advance }] of glyphsOf(source, characters)) {
    const scaled = outlines.mapPoints(outline, ([x, y]) => [Math.round(x * scale), Math.round(y * scale)]);
    const { left = 0, right = 0, bottom = 0, top = 0 } = boundsOf(scaled) ?? {};
    const dots = outlines.fillCentres(
      outlines.mapPoints(scaled, ([x, y]) => [x - left, top - y]),
      right - left,
      top - bottom,
    );
    const rows = rowsOf(right - left, top - bottom, (x, y) => dots[y * (right - left) + x] === 1);
    dotGlyphs.set(character, { advance: Math.round(advance * scale), left, top, rows });
  }
  return { ...source, ascent: 0, descent: 0, glyphs: dotGlyphs };
}

/** Stems are found by the direction of their edges, and PostScript outlines run the other way round. */
function clockwise(outline: outlines.Outline): outlines.Outline {
  let area = 0;
  outlines.forEachSide(outline, ([x0, y0], [x1, y1]) => (area += x0 * y1 - x1 * y0));
  return area > 0 ? outline.map((polygon) => polygon.toReversed()) : outline;
}

/** A thin stroke that falls between two dots lights the fuller one, so that it does not break. */
function light(coverage: Float64Array, width: number, height: number, threshold: number): string[] {
  const at = (x: number, y: number): number => (x < 0 || x >= width ? 0 : (coverage[y * width + x] ?? 0));
  const ridge = (own: number, before: number, after: number): boolean =>
    own > before + 1e-6 && own >= after - 1e-6 && own + Math.max(before, after) >= threshold;
  const fullest = coverage.reduce((most, one) => Math.max(most, one), 1e-6);
  return rowsOf(width, height, (x, y) => {
    const own = at(x, y);
    if (own >= Math.min(threshold, fullest)) return true;
    return (
      own >= threshold * 0.6 &&
      (ridge(own, at(x - 1, y), at(x + 1, y)) || ridge(own, at(x, y - 1), at(x, y + 1)))
    );
  });
}

/**
 * Draws the glyphs as large as the cell's height lets them be, or to stand `beside` a strike's. In a fixed cell those
 * too wide are condensed.
 */
export function rasterise(
  source: OutlineSource,
  characters: readonly string[],
  cell: { width?: number; height: number },
  threshold: number,
  beside?: Strike,
  sizedBy = characters,
): DotSource {
  const topOf = (character: string): number | undefined =>
    boundsOf(source.glyph(character)?.outline ?? [])?.top;
  // A capital's height counts too, so that a lone full stop does not fill the cell.
  let [high, low] = [topOf('H') ?? 0.7, 0];
  for (const [, { outline }] of glyphsOf(source, sizedBy)) {
    const box = boundsOf(outline);
    [high, low] = [Math.max(high, box?.top ?? 0), Math.max(low, -(box?.bottom ?? 0))];
  }
  const descent =
    beside?.descent ?? Math.min(cell.height - 1, Math.round((cell.height * low) / (high + low)));
  const ascent = beside?.ascent ?? cell.height - descent;
  const scale = beside?.dotsPerEm ?? Math.min(ascent / high, (cell.height / (high + low)) * 1.08);
  // Round letters overshoot flat ones a little, and must not come out a dot taller for it.
  const lines = [0, topOf('x'), topOf('H')].filter((line) => line !== undefined);
  const snap = (y: number): number =>
    Math.round((lines.find((line) => Math.abs(line - y) < 0.025) ?? y) * scale);
  const room =
    cell.width === undefined ? Infinity : cell.width - (cell.width > 5 && cell.width < cell.height ? 1 : 0);
  const dotGlyphs = new Map<string, DotGlyph>();
  for (const [character, glyph] of glyphsOf(source, characters)) {
    const box = boundsOf(glyph.outline);
    const pen = Math.round(glyph.advance * scale);
    if (!box) {
      dotGlyphs.set(character, {
        advance: cell.width ?? Math.max(pen, Math.sign(glyph.advance)),
        left: 0,
        top: 0,
        rows: [],
      });
      continue;
    }
    const width = Math.min(room, Math.max(1, Math.round((box.right - box.left) * scale)));
    const top = Math.max(1 - descent, Math.min(ascent, snap(box.top)));
    const height = Math.max(1, top - Math.max(-descent, snap(box.bottom)));
    const placed = outlines.mapPoints(clockwise(glyph.outline), ([x, y]) => [
      ((x - box.left) / (box.right - box.left)) * width,
      ((box.top - y) / (box.top - box.bottom)) * height,
    ]);
    const fitted = outlines.fitStems(
      placed,
      width,
      height,
      Math.max(1.2, scale * THICKEST_STEM),
      scale * THINNEST_STEM,
    );
    const rows = mendThinStrokes(
      fitted,
      light(outlines.inkCoverage(fitted, width, height), width, height, threshold),
    );
    const bearing = Math.max(0, Math.floor(box.left * scale));
    const advance = cell.width ?? Math.max(pen, bearing + width + 1);
    const left =
      cell.width === undefined
        ? bearing
        : Math.max(0, Math.min(room - width, Math.round((room - pen) / 2 + box.left * scale)));
    dotGlyphs.set(character, { advance, left, top, rows });
  }
  return { ...source, ascent, descent, glyphs: dotGlyphs };
}
