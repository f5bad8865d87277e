import { msg } from '@vfd-studio/protocol';
import { blendInto } from '../../raster/blend.ts';
import { CLEAR, DARK, type Point, type Raster } from '../../raster/raster.ts';
import { plotter, reflections, strokeInk } from './plot.ts';
import type { PaintTool } from './tool.ts';

/** Marks the dots of the seed's level: all of them, or those that join it side by side. */
function markRegion({ width, height, inks }: Raster, seed: Point, all: boolean, marks: Uint8Array): void {
  if (seed.x < 0 || seed.y < 0 || seed.x >= width || seed.y >= height) return;
  // Transparent and dark look the same, so a border between them would be one that nobody can see.
  const levels = inks.map((ink) => (ink === CLEAR ? DARK : ink));
  const start = seed.y * width + seed.x;
  const waiting: number[] = [];
  const visit = (at: number): void => {
    if (marks[at] || levels[at] !== levels[start]) return;
    marks[at] = 1;
    if (!all) waiting.push(at);
  };
  if (all) levels.forEach((_, at) => visit(at));
  else visit(start);
  for (let at = waiting.pop(); at !== undefined; at = waiting.pop()) {
    if (at % width > 0) visit(at - 1);
    if (at % width < width - 1) visit(at + 1);
    if (at >= width) visit(at - width);
    if (at + width < levels.length) visit(at + width);
  }
}

export const fillTool: PaintTool = {
  kind: 'paint',
  id: 'fill',
  label: msg`Fill`,
  shortcut: 'G',
  hint: msg`Click an area to fill it. The right button fills it dark.`,
  settings: ['ink', 'pattern', 'fillsAll'],
  paint(raster, stroke, settings) {
    const marks = new Uint8Array(raster.inks.length);
    const seen = settings.borders ? { ...settings.borders, inks: settings.borders.inks.slice() } : raster;
    if (seen !== raster) blendInto(seen, raster, { x: 0, y: 0 }, 'normal');
    // The click is mirrored, not the area: the other side may have other borders.
    for (const seed of reflections(stroke.start, raster, settings)) {
      markRegion(seen, seed, settings.fillsAll ?? false, marks);
    }
    const plot = plotter(raster, strokeInk(stroke, settings), {
      ...settings,
      mirrorX: false,
      mirrorY: false,
    });
    marks.forEach((marked, at) => marked && plot(at % raster.width, Math.floor(at / raster.width)));
  },
};
