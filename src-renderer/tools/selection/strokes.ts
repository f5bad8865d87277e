import {
  combineSelections,
  isSelected,
  selectTool,
  type SelectionMode,
  type SelectTool,
  type Stroke,
} from '@vfd-studio/design/edit';
import type { Point } from '@vfd-studio/design/raster';
import type { Grip, StrokeHandler } from '../../canvas/stroke-tracker.ts';
import { useToolStore } from '../tool-store.ts';
import type { Selectable } from './selectable.ts';

function modeOf({ secondary, constrained }: Stroke): SelectionMode {
  return secondary ? 'subtract' : constrained ? 'add' : 'replace';
}

/** Shift keeps a drag to one direction. */
export function draggedBy({ start, end, constrained }: Stroke): Point {
  const [x, y] = [end.x - start.x, end.y - start.y];
  if (!constrained) return { x, y };
  return Math.abs(x) >= Math.abs(y) ? { x, y: 0 } : { x: 0, y };
}

function beginSelecting(dots: Selectable, tool: SelectTool, mode: SelectionMode): StrokeHandler {
  const [before, raster] = [dots.selection(), dots.raster()];
  const update = (stroke: Stroke): void =>
    dots.select(combineSelections(before, tool.select(raster, stroke), mode));
  return { update, commit: update, cancel: dots.remember() };
}

/** Starts a selection tool's gesture; undefined for any other tool. The buttons and keys at the press decide what it does. */
export function beginSelectionStroke(
  dots: Selectable,
  at: Point,
  { alt, erasing }: Grip = {},
): StrokeHandler | undefined {
  const { tool } = useToolStore();
  const selection = dots.selection();
  const inside = isSelected(selection, at.x, at.y);
  if (tool.kind !== 'select' && !(tool === selectTool && inside)) return undefined;
  let handler: StrokeHandler | undefined;
  let begun = false;
  const choose = (mode: SelectionMode): StrokeHandler | undefined =>
    tool.kind === 'select' && !(inside && mode === 'replace')
      ? beginSelecting(dots, tool, mode)
      : selection && dots.beginMoving(selection);
  return {
    update(stroke) {
      if (!begun) handler = choose(alt || erasing ? 'subtract' : modeOf(stroke));
      begun = true;
      handler?.update(stroke);
    },
    commit: (stroke) => handler?.commit(stroke),
    cancel: () => handler?.cancel(),
  };
}
