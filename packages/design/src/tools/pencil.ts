import { DARK } from '../raster/raster.ts';
import { brushStroke } from './brush.ts';
import type { PaintTool } from './tool.ts';

export const pencilTool: PaintTool = {
  kind: 'paint',
  id: 'pencil',
  label: 'Pencil',
  shortcut: 'B',
  hint: 'Drag to light dots. The right button draws dark; Shift draws straight.',
  settings: ['size', 'ink'],
  paint: (raster, stroke, { size, ink }) => brushStroke(raster, stroke, size, stroke.secondary ? DARK : ink),
};
