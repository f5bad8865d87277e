import { layerPatch, moveFloating, settleDots, type DotSelection } from '@vfd-studio/design/edit';
import { findScene } from '@vfd-studio/design/model';
import { createRaster, cropRaster, type Raster } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import type { StrokeHandler } from '../../../canvas/stroke-tracker.ts';
import { useProjectStore } from '../../../stores/project.ts';
import type { Selectable } from '../../../tools/selection/selectable.ts';
import { draggedBy } from '../../../tools/selection/strokes.ts';
import { showError } from '../../../ui/notices.ts';
import { changeableLayer, deleteSelected, noteIfText, pasteDots, putLayer, selectedDots } from './edits.ts';
import { useSelectionStore } from './store.ts';

function raster(): Raster {
  const { layer, scene, frameIndex, project } = useProjectStore();
  if (!layer) return createRaster(scene.width, scene.height);
  const dots = layerPatch(layer, frameIndex, project.fonts);
  return cropRaster(dots, { x: -dots.x, y: -dots.y, width: scene.width, height: scene.height });
}

function beginMoving(selection: DotSelection): StrokeHandler | undefined {
  const work = useProjectStore();
  const { state: before, set, lift } = useSelectionStore();
  const original = changeableLayer();
  if (!original) return undefined;
  const { frameIndex, scene } = work;
  const lifted = lift(original, selection);
  const gesture = work.beginGesture(msg`Move dots`);
  let shown = scene;
  set(before);
  return {
    update(stroke) {
      // An undo or another edit in the middle ends the gesture.
      if (work.scene !== shown) return;
      const by = draggedBy(stroke);
      try {
        if (by.x === 0 && by.y === 0) gesture.cancel();
        else {
          const floating = moveFloating(lifted, by);
          const layer = settleDots(original, frameIndex, floating);
          gesture.update((draft) => {
            const target = findScene(draft, scene.id);
            if (target) putLayer(target, layer);
          });
          set({ selection: floating.selection, afloat: { floating, layer, frameIndex } });
        }
      } catch (error) {
        showError(error);
      }
      shown = work.scene;
    },
    commit() {
      gesture.commit();
      if (work.scene !== scene) noteIfText(original);
    },
    cancel: () => gesture.cancel(),
  };
}

/** The selected layer of the selected scene. */
export const layerDots: Selectable = {
  selection: () => useSelectionStore().selection,
  select: (selection) => useSelectionStore().set({ selection }),
  remember() {
    const { state, set } = useSelectionStore();
    return () => set(state);
  },
  hasDots: () => useProjectStore().layer !== undefined,
  raster,
  beginMoving,
  copy: selectedDots,
  paste: pasteDots,
  remove: deleteSelected,
};
