import { msg } from '@vfd-studio/protocol';
import { lineDots } from '../../raster/line.ts';
import type { Point } from '../../raster/raster.ts';
import { stamp } from './brush.ts';
import { plotter, strokeInk } from './plot.ts';
import type { PaintTool } from './tool.ts';

/** Level, upright, or one of the slopes that dots draw evenly: 1:2, 1:1 and 2:1. */
function snapped(from: Point, to: Point): Point {
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  const long = Math.max(across, down);
  const slope = long === 0 ? 0 : Math.round((2 * Math.min(across, down)) / long) / 2;
  const short = Math.floor(long * slope);
  const [x, y] = across >= down ? [long, short] : [short, long];
  return { x: from.x + x * Math.sign(to.x - from.x), y: from.y + y * Math.sign(to.y - from.y) };
}

export const lineTool: PaintTool = {
  kind: 'paint',
  id: 'line',
  label: msg`Line`,
  shortcut: 'L',
  hint: msg`Drag from end to end. Shift keeps to even slopes.`,
  settings: ['size', 'ink', 'pattern'],
  paint(raster, stroke, settings) {
    const { start, end, constrained } = stroke;
    const dots = lineDots(start, constrained ? snapped(start, end) : end);
    stamp(plotter(raster, strokeInk(stroke, settings), settings), dots, settings.size);
  },
};
