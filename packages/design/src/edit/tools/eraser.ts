import { msg } from '@vfd-studio/protocol';
import { CLEAR } from '../../raster/raster.ts';
import { brushStroke } from './brush.ts';
import { plotter } from './plot.ts';
import type { PaintTool } from './tool.ts';

export const eraserTool: PaintTool = {
  kind: 'paint',
  id: 'eraser',
  label: msg`Eraser`,
  shortcut: 'E',
  hint: msg`Drag to erase. Shift erases straight.`,
  settings: ['size', 'pattern'],
  needsOwnDots: true,
  paint: (raster, stroke, settings) =>
    brushStroke(plotter(raster, CLEAR, settings), stroke, { ...settings, pixelPerfect: false }),
};
