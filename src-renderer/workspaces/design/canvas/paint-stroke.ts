import {
  beginPainting,
  clipToSelection,
  itemsSeenIn,
  onCanvas,
  putItemsIn,
  type PaintTool,
  type Stroke,
  type ToolSettings,
} from '@vfd-studio/design/edit';
import type { Point } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import type { StrokeHandler } from '../../../canvas/stroke-tracker.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { inform } from '../../../ui/notices.ts';
import { useSelectionStore } from '../selection/store.ts';

/** Paints on a drawing of the canvas, which becomes the selected item. The gesture is one undo step, or none. */
export function beginPaintStroke(
  tool: PaintTool,
  settings: ToolSettings,
  at: Point,
): StrokeHandler | undefined {
  const work = useProjectStore();
  const { project, canvas, frameIndex: frame, items: selected } = work;
  const { selection } = useSelectionStore();
  const clipped = selection ? clipToSelection(tool, selection) : tool;
  const painting = beginPainting(clipped, { project, canvas, selected, frame, settings }, at);
  if (painting.refusal !== undefined) {
    inform(painting.refusal);
    return undefined;
  }
  const { drawingId, note } = painting;
  const gesture = work.beginGesture(tool.label);

  /** An eraser that seems to do nothing is usually on the wrong item. */
  function explainMiss({ points }: Stroke): void {
    const owner = points
      .map((point) => itemsSeenIn(project, canvas, { ...point, width: 1, height: 1 }, frame).at(-1))
      .find((item) => item);
    if (owner && owner.id !== drawingId) {
      inform(msg`Those dots are on "${owner.name}".`, msg`Select that item to change them.`);
    }
  }

  return {
    update(stroke) {
      const painted = painting.paint(stroke);
      gesture.update(onCanvas(canvas.id, (draft) => putItemsIn(draft, painted ? [painted] : [])));
    },
    commit(stroke) {
      gesture.commit();
      if (work.canvas === canvas) return tool.needsOwnDots ? explainMiss(stroke) : undefined;
      work.selectItems([{ id: drawingId }]);
      if (note) inform(note);
    },
    cancel: () => gesture.cancel(),
  };
}
