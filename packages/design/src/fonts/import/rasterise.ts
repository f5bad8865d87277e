import { outlines } from '@vfd-studio/protocol';
import {
  rowsOf,
  type DotGlyph,
  type DotSource,
  type FontProgress,
  type OutlineSource,
  type Strike,
} from './source.ts';
import { mendThinStrokes } from './thin-strokes.ts';

type Bounds = Record<'left' | 'right' | 'bottom' | 'top', number>;

/** No pixel font has a finer grid, and no smooth one so coarse a grid. */
const MAX_DOTS_PER_EM = 64;
/** In ems: a black weight's stems are about this thick. */
const THICKEST_STEM = 0.22;
/** In ems: less than a hairline weight's. */
const THINNEST_STEM = 0.004;
/** Drawing a glyph takes about this many times as long as measuring it. */
const DRAWING_WORK = 2;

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
  outlines.forEachSide(outline, (point) => {
    box.left = Math.min(box.left, point[0]);
    box.right = Math.max(box.right, point[0]);
    box.bottom = Math.min(box.bottom, point[1]);
    box.top = Math.max(box.top, point[1]);
  });
  return box.left < box.right && box.bottom < box.top ? box : undefined;
}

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
  outlines.forEachSide(outline, (a, b) => void (area += a[0] * b[1] - b[0] * a[1]));
  return area > 0 ? outline.map((polygon) => polygon.toReversed()) : outline;
}

/** A thin stroke that falls between two dots lights the fuller one, so that it does not break. */
function light(coverage: Float64Array, width: number, threshold: number): Uint8Array {
  const at = (dot: number): number => (dot < 0 || dot >= coverage.length ? 0 : (coverage[dot] ?? 0));
  const ridge = (own: number, before: number, after: number): boolean =>
    own > before + 1e-6 && own >= after - 1e-6 && own + Math.max(before, after) >= threshold;
  let fullest = 1e-6;
  for (let dot = 0; dot < coverage.length; dot++) fullest = Math.max(fullest, at(dot));
  const dots = new Uint8Array(coverage.length);
  for (let dot = 0; dot < dots.length; dot++) {
    const own = at(dot);
    const x = dot % width;
    const lit =
      own >= Math.min(threshold, fullest) ||
      (own >= threshold * 0.6 &&
        (ridge(own, x > 0 ? at(dot - 1) : 0, x < width - 1 ? at(dot + 1) : 0) ||
          ridge(own, at(dot - width), at(dot + width))));
    if (lit) dots[dot] = 1;
  }
  return dots;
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
  progress?: FontProgress,
): DotSource {
  const topOf = (character: string): number | undefined =>
    boundsOf(source.glyph(character)?.outline ?? [])?.top;
  let done = 0;
  const count = (work: number): void =>
    progress?.((done += work) / (sizedBy.length + characters.length * DRAWING_WORK));
  // A capital's height counts too, so that a lone full stop does not fill the cell.
  let [high, low] = [topOf('H') ?? 0.7, 0];
  for (const [, { outline }] of glyphsOf(source, sizedBy)) {
    count(1);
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
    count(DRAWING_WORK);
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
    const placed = outlines.mapPoints(clockwise(glyph.outline), (point) => [
      ((point[0] - box.left) / (box.right - box.left)) * width,
      ((box.top - point[1]) / (box.top - box.bottom)) * height,
    ]);
    const fitted = outlines.fitStems(
      placed,
      width,
      height,
      Math.max(1.2, scale * THICKEST_STEM),
      scale * THINNEST_STEM,
    );
    const dots = light(outlines.inkCoverage(fitted, width, height), width, threshold);
    mendThinStrokes(fitted, dots, width, height);
    const rows = rowsOf(width, height, (x, y) => dots[y * width + x] !== 0);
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
