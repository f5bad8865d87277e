import { msg } from '@vfd-studio/protocol';
import type { Point, Size } from '../../raster/raster.ts';
import { pathDots, stamp } from './brush.ts';
import { plotter, strokeInk, type Plot } from './plot.ts';
import type { PaintTool, Stroke } from './tool.ts';

/** By the even-odd rule: where the sides cross, the overlap stays empty. */
function fillInside(plot: Plot, corners: readonly Point[], { width, height }: Size): void {
  for (let y = 0; y < height; y++) {
    const crossings = corners
      .flatMap((to, i) => {
        const from = corners.at(i - 1) ?? to;
        return from.y <= y === to.y <= y ? [] : [from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y)];
      })
      .sort((a, b) => a - b);
    for (let i = 0; i < crossings.length; i += 2) {
      const [left = 0, right = -1] = crossings.slice(i, i + 2);
      for (let x = Math.max(Math.ceil(left), 0); x <= Math.min(right, width - 1); x++) plot(x, y);
    }
  }
}

/** Two corners are one line: drawing it back again could thicken it. */
function sides({ points, start }: Stroke): readonly Point[] {
  return points.length > 2 ? [...points, start] : points;
}

export const polygonTool: PaintTool = {
  kind: 'paint',
  id: 'polygon',
  label: msg`Polygon`,
  shortcut: 'Shift+D',
  hint: msg`Click each corner. Double-click or Enter closes it; Backspace takes a corner back.`,
  settings: ['size', 'ink', 'pattern', 'filled'],
  byClicks: true,
  paint(raster, stroke, settings) {
    const plot = plotter(raster, strokeInk(stroke, settings), settings);
    if (settings.filled) fillInside(plot, stroke.points, raster);
    stamp(plot, pathDots(sides(stroke)), settings.size);
  },
};
