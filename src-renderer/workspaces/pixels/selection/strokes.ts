import {
  combineSelections,
  cropRaster,
  findScene,
  isSelected,
  layerPatch,
  moveFloating,
  settleDots,
  type DotSelection,
  type Point,
  type SelectionMode,
  type SelectTool,
  type Stroke,
} from '@vfd-studio/design';
import { reportError } from '../../../stores/notices.ts';
import { useProjectStore } from '../../../stores/project.ts';
import type { Grip, StrokeHandler } from '../canvas/use-pointer.ts';
import { useToolStore } from '../tool-store.ts';
import { changeableLayer, noteIfText, putLayer } from './edits.ts';
import { useSelectionStore } from './store.ts';

function modeOf({ secondary, constrained }: Stroke): SelectionMode {
  return secondary ? 'subtract' : constrained ? 'add' : 'replace';
}

function beginSelecting(tool: SelectTool, mode: SelectionMode): StrokeHandler {
  const { layer, scene, frameIndex, project } = useProjectStore();
  const { state: before, set } = useSelectionStore();
  const dots = layer
    ? layerPatch(layer, frameIndex, project.fonts)
    : { x: 0, y: 0, width: 0, height: 0, inks: new Uint8Array() };
  const raster = cropRaster(dots, { x: -dots.x, y: -dots.y, width: scene.width, height: scene.height });
  const update = (stroke: Stroke): void =>
    set({ selection: combineSelections(before.selection, tool.select(raster, stroke), mode) });
  return { update, commit: update, cancel: () => set(before) };
}

function beginMoving(selection: DotSelection): StrokeHandler | undefined {
  const projects = useProjectStore();
  const { state: before, set, lift } = useSelectionStore();
  const original = changeableLayer();
  if (!original) return undefined;
  const { frameIndex, scene } = projects;
  const lifted = lift(original, selection);
  const gesture = projects.beginGesture('Move dots');
  let shown = scene;
  set(before);
  return {
    update({ start, end, constrained }) {
      // An undo or another edit in the middle ends the gesture.
      if (projects.scene !== shown) return;
      const [x, y] = [end.x - start.x, end.y - start.y];
      const by = !constrained ? { x, y } : Math.abs(x) >= Math.abs(y) ? { x, y: 0 } : { x: 0, y };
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
        reportError(error);
      }
      shown = projects.scene;
    },
    commit() {
      gesture.commit();
      if (projects.scene !== scene) noteIfText(original);
    },
    cancel: () => gesture.cancel(),
  };
}

/** Nothing if the gesture is another tool's. The buttons and keys at the press decide what it does. */
export function beginSelectionStroke(at: Point, { alt, erasing }: Grip = {}): StrokeHandler | undefined {
  const { tool } = useToolStore();
  const { selection } = useSelectionStore();
  const inside = isSelected(selection, at.x, at.y);
  if (tool.kind !== 'select' && !(tool.id === 'move' && selection)) return undefined;
  let handler: StrokeHandler | undefined;
  let begun = false;
  const choose = (mode: SelectionMode): StrokeHandler | undefined =>
    tool.kind === 'select' && !(inside && mode === 'replace')
      ? beginSelecting(tool, mode)
      : selection && beginMoving(selection);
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
