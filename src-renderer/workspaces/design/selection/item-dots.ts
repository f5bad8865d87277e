import {
  itemPatch,
  moveFloating,
  onCanvas,
  putItemsIn,
  settleDots,
  type DotSelection,
} from '@vfd-studio/design/edit';
import { createRaster, cropRaster, type Raster } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import type { StrokeHandler } from '../../../canvas/stroke-tracker.ts';
import { useProjectStore } from '../../../stores/project.ts';
import type { Selectable } from '../../../tools/selection/selectable.ts';
import { draggedBy } from '../../../tools/selection/strokes.ts';
import { showError } from '../../../ui/notices.ts';
import {
  changeableItem,
  deleteSelected,
  dottedItem,
  noteIfConverted,
  pasteDots,
  selectedDots,
} from './edits.ts';
import { useSelectionStore } from './store.ts';

function raster(): Raster {
  const { canvas, frameIndex, project } = useProjectStore();
  const item = dottedItem();
  if (!item) return createRaster(canvas.width, canvas.height);
  const dots = itemPatch(project, item, frameIndex);
  return cropRaster(dots, { x: -dots.x, y: -dots.y, width: canvas.width, height: canvas.height });
}

function beginMoving(selection: DotSelection): StrokeHandler | undefined {
  const work = useProjectStore();
  const { state: before, set, lift } = useSelectionStore();
  const original = changeableItem();
  if (!original) return undefined;
  const { frameIndex, canvas } = work;
  const lifted = lift(original, selection);
  const gesture = work.beginGesture(msg`Move dots`);
  let shown = canvas;
  set(before);
  return {
    update(stroke) {
      // An undo or another edit in the middle ends the gesture.
      if (work.canvas !== shown) return;
      const by = draggedBy(stroke);
      try {
        if (by.x === 0 && by.y === 0) gesture.cancel();
        else {
          const floating = moveFloating(lifted, by);
          const item = settleDots(original, frameIndex, floating);
          gesture.update(onCanvas(canvas.id, (draft) => putItemsIn(draft, [item])));
          set({ selection: floating.selection, afloat: { floating, item, frameIndex } });
        }
      } catch (error) {
        showError(error);
      }
      shown = work.canvas;
    },
    commit() {
      gesture.commit();
      if (work.canvas !== canvas) noteIfConverted(original);
    },
    cancel: () => gesture.cancel(),
  };
}

/** The dots of the item in hand. */
export const itemDots: Selectable = {
  selection: () => useSelectionStore().selection,
  select: (selection) => useSelectionStore().set({ selection }),
  remember() {
    const { state, set } = useSelectionStore();
    return () => set(state);
  },
  hasDots: () => dottedItem() !== undefined,
  raster,
  beginMoving,
  copy: selectedDots,
  paste: pasteDots,
  remove: deleteSelected,
};
