import type { Point } from '../raster/raster.ts';
import { eraserTool } from './eraser.ts';
import { moveTool } from './move.ts';
import { beginPainting } from './paint-layer.ts';
import { pencilTool } from './pencil.ts';
import { textTool } from './text.ts';
import type { Tool, ToolContext, ToolEdit, ToolRefusal } from './tool.ts';

export { brushDots, MAX_BRUSH_SIZE } from './brush.ts';
export { contentBounds, layerAt, layerStep, shiftLayer } from './layer-geometry.ts';
export { insertLayerAbove, reorderLayer } from './layer-order.ts';
export type * from './tool.ts';
export { pencilTool };

/** In the order of the toolbar. */
export const TOOLS: readonly Tool[] = [moveTool, pencilTool, eraserTool, textTool];

export function beginTool(tool: Tool, context: ToolContext, at: Point): ToolEdit | ToolRefusal {
  return tool.kind === 'paint' ? beginPainting(tool, context) : tool.begin(context, at);
}
