import type { Point } from '../../raster/raster.ts';
import { SELECT_TOOLS } from './select.ts';
import { eraserTool } from './eraser.ts';
import { fillTool } from './fill.ts';
import { lineTool } from './line.ts';
import { moveTool } from './move.ts';
import { beginPainting } from './paint-layer.ts';
import { pencilTool } from './pencil.ts';
import { pickerTool } from './picker.ts';
import { polygonTool } from './polygon.ts';
import { ellipseTool, rectangleTool, roundedRectangleTool } from './shapes.ts';
import { textTool } from './text.ts';
import type { LayerTool, PaintTool, Tool, ToolContext, ToolEdit, ToolRefusal } from './tool.ts';

/** The tools that need only a raster. */
const DOT_TOOLS: readonly Tool[] = [
  pencilTool,
  eraserTool,
  fillTool,
  pickerTool,
  lineTool,
  rectangleTool,
  roundedRectangleTool,
  ellipseTool,
  polygonTool,
];

/** In the order of the toolbar. */
export const TOOLS: readonly Tool[] = [moveTool, ...SELECT_TOOLS, ...DOT_TOOLS, textTool];

export function beginTool(
  tool: PaintTool | LayerTool,
  context: ToolContext,
  at: Point,
): ToolEdit | ToolRefusal {
  return tool.kind === 'paint' ? beginPainting(tool, context) : tool.begin(context, at);
}
