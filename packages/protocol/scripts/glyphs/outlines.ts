// An outline is a list of closed polygons of [x, y] points, in ems, with y up from the baseline.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as Fontkit from 'fontkit';

export type Point = readonly [x: number, y: number];
export type Polygon = readonly Point[];
export type Outline = readonly Polygon[];

export interface Glyph {
  readonly outline: Outline;
  readonly advance: number;
}

const require = createRequire(import.meta.url);
const CURVE_STEPS = 6;

export function fontFolder(packageName: string): string {
  return dirname(require.resolve(`${packageName}/LICENSE`));
}

function pointOnCurve(start: Point, rest: readonly Point[], t: number): Point {
  const [first, ...others] = rest.map(([x, y], i): Point => {
    const [fromX, fromY] = rest[i - 1] ?? start;
    return [fromX * (1 - t) + x * t, fromY * (1 - t) + y * t];
  });
  return first ? pointOnCurve(first, others, t) : start;
}

function flatten(path: Fontkit.Path, unitsPerEm: number): Outline {
  const outline: Polygon[] = [];
  let polygon: Point[] = [];
  for (const { command, args } of path.commands) {
    const points: Point[] = [];
    for (let i = 0; i < args.length; i += 2)
      points.push([(args[i] ?? 0) / unitsPerEm, (args[i + 1] ?? 0) / unitsPerEm]);
    if (command === 'moveTo') {
      polygon = [];
      outline.push(polygon);
    }
    const pen = polygon.at(-1);
    if (!pen || points.length < 2) {
      polygon.push(...points);
      continue;
    }
    for (let step = 1; step <= CURVE_STEPS; step++)
      polygon.push(pointOnCurve(pen, points, step / CURVE_STEPS));
  }
  return outline;
}

/** Fontsource splits a typeface into many files. Returns a look-up over all whose names end as given. */
export function openTypeface(packageName: string, ending: string): (character: string) => Glyph | undefined {
  // Loaded late, so that a run with nothing to do ends quickly.
  const { create } = require('fontkit') as typeof Fontkit;
  const folder = join(fontFolder(packageName), 'files');
  const fontOf = new Map<number, Fontkit.Font>();
  for (const name of readdirSync(folder).sort()) {
    if (!name.endsWith(ending)) continue;
    const font = create(readFileSync(join(folder, name)));
    if ('fonts' in font) throw new Error(`${name} holds several fonts, where one was expected.`);
    for (const point of font.characterSet) if (font.hasGlyphForCodePoint(point)) fontOf.set(point, font);
  }
  return (character) => {
    const point = character.codePointAt(0) ?? 0;
    const font = fontOf.get(point);
    if (!font) return undefined;
    const { path, advanceWidth } = font.glyphForCodePoint(point);
    return { outline: flatten(path, font.unitsPerEm), advance: advanceWidth / font.unitsPerEm };
  };
}

export function mapPoints(outline: Outline, move: (point: Point) => Point): Outline {
  return outline.map((polygon) => polygon.map(move));
}

/** Calls back with both ends of every side. */
export function forEachSide(outline: Outline, visit: (from: Point, to: Point) => void): void {
  for (const polygon of outline) polygon.forEach((point, i) => visit(polygon.at(i - 1) ?? point, point));
}
