import {
  eraserTool,
  pickerTool,
  type PaintTool,
  type Tool,
  type ToolSettings,
} from '@vfd-studio/design/edit';
import { CLEAR, DARK, inkAt, type Raster } from '@vfd-studio/design/raster';
import type { Grip, StrokeHandler } from '../canvas/stroke-tracker.ts';
import { useToolStore } from './tool-store.ts';

function toolFor(inHand: Tool, { alt, erasing }: Grip): Tool {
  if (erasing) return eraserTool;
  return alt && inHand.kind === 'paint' ? pickerTool : inHand;
}

function beginPicking(shown: Raster): StrokeHandler {
  const tools = useToolStore();
  const before = tools.ink;
  return {
    update({ end: { x, y } }) {
      if (x < 0 || y < 0 || x >= shown.width || y >= shown.height) return;
      const ink = inkAt(shown, x, y);
      tools.ink = ink === CLEAR ? DARK : ink;
    },
    commit: () => undefined,
    cancel: () => (tools.ink = before),
  };
}

/** Starts the tool in hand on a scene or a glyph. Alt swaps it for the picker, and a pen's other end for the eraser. */
export function beginToolStroke(
  grip: Grip,
  shown: () => Raster,
  beginEdit: (tool: PaintTool, settings: ToolSettings) => StrokeHandler | undefined,
): StrokeHandler | undefined {
  const tools = useToolStore();
  const tool = toolFor(tools.tool, grip);
  if (tool.kind === 'pick') return beginPicking(shown());
  if (tool.kind !== 'paint') return undefined;
  const handler = beginEdit(tool, tools.settingsOf(tool));
  return handler && tool.byClicks ? { ...handler, byClicks: true } : handler;
}
