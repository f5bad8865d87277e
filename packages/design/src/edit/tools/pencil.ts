import { msg } from '@vfd-studio/protocol';
import { brushStroke } from './brush.ts';
import { plotter, strokeInk } from './plot.ts';
import type { PaintTool } from './tool.ts';

export const pencilTool: PaintTool = {
  kind: 'paint',
  id: 'pencil',
  label: msg`Pencil`,
  shortcut: 'B',
  hint: msg`Drag to light dots. The right button draws dark; Shift draws straight.`,
  settings: ['size', 'ink', 'pattern', 'pixelPerfect'],
  paint: (raster, stroke, settings) =>
    brushStroke(plotter(raster, strokeInk(stroke, settings), settings), stroke, settings),
};
