// An outline is a list of closed polygons of [x, y] points, in ems, with y up from the baseline.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const CURVE_STEPS = 6;

export function fontFolder(packageName) {
  return dirname(require.resolve(`${packageName}/LICENSE`));
}

function pointOnCurve(points, t) {
  if (points.length === 1) return points[0];
  const between = ([x, y], i) => [points[i][0] * (1 - t) + x * t, points[i][1] * (1 - t) + y * t];
  return pointOnCurve(points.slice(1).map(between), t);
}

function flatten(path, unitsPerEm) {
  const outline = [];
  for (const { command, args } of path.commands) {
    const points = [];
    for (let i = 0; i < args.length; i += 2) points.push([args[i] / unitsPerEm, args[i + 1] / unitsPerEm]);
    if (command === 'moveTo') outline.push([]);
    const polygon = outline.at(-1);
    if (points.length < 2) {
      polygon.push(...points);
      continue;
    }
    const curve = [polygon.at(-1), ...points];
    for (let step = 1; step <= CURVE_STEPS; step++) polygon.push(pointOnCurve(curve, step / CURVE_STEPS));
  }
  return outline;
}

/** Fontsource splits a typeface into many files. Returns a look-up over all whose names end as given. */
export function openTypeface(packageName, ending) {
  const { openSync } = require('fontkit');
  const folder = join(fontFolder(packageName), 'files');
  const fontOf = new Map();
  for (const name of readdirSync(folder).sort()) {
    if (!name.endsWith(ending)) continue;
    const font = openSync(join(folder, name));
    for (const point of font.characterSet) if (font.hasGlyphForCodePoint(point)) fontOf.set(point, font);
  }
  return (character) => {
    const font = fontOf.get(character.codePointAt(0));
    if (!font) return undefined;
    const { path, advanceWidth } = font.glyphForCodePoint(character.codePointAt(0));
    return { outline: flatten(path, font.unitsPerEm), advance: advanceWidth / font.unitsPerEm };
  };
}

export function mapPoints(outline, move) {
  return outline.map((polygon) => polygon.map(move));
}

/** Calls back with both ends of every side. */
export function forEachSide(outline, visit) {
  for (const polygon of outline) polygon.forEach((point, i) => visit(polygon.at(i - 1), point));
}
