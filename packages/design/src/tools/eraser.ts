import { CLEAR } from '../raster/raster.ts';
import { brushStroke } from './brush.ts';
import type { PaintTool } from './tool.ts';

export const eraserTool: PaintTool = {
  kind: 'paint',
  id: 'eraser',
  label: 'Eraser',
  shortcut: 'E',
  hint: 'Drag to erase from the selected layer.',
  settings: ['size'],
  needsOwnDots: true,
  paint: (raster, stroke, { size }) => brushStroke(raster, stroke, size, CLEAR),
};
