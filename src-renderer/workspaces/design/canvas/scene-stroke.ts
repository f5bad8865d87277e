import {
  beginTool,
  clipToSelection,
  layerAt,
  type LayerTool,
  type PaintTool,
  type Stroke,
  type ToolEdit,
  type ToolSettings,
} from '@vfd-studio/design/edit';
import { findScene } from '@vfd-studio/design/model';
import type { Point, Raster } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import type { Grip, StrokeHandler } from '../../../canvas/use-pointer.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { useToolStore } from '../../../tools/tool-store.ts';
import { beginToolStroke } from '../../../tools/tool-stroke.ts';
import { inform } from '../../../ui/notices.ts';
import { drawEditedLayers } from '../../pixels/edited-layers.ts';
import { useSelectionStore } from '../selection/store.ts';

/** Starts the tool in hand on the selected scene. The gesture becomes one undo step, or none. */
export function beginSceneStroke(at: Point, grip: Grip = {}): StrokeHandler | undefined {
  const { scene, frameIndex, project } = useProjectStore();
  const shown = (): Raster => drawEditedLayers(project, scene, frameIndex);
  return beginToolStroke(grip, shown, (tool, settings) => beginEdit(tool, settings, at));
}

function beginEdit(
  tool: PaintTool | LayerTool,
  settings: ToolSettings,
  at: Point,
): StrokeHandler | undefined {
  const work = useProjectStore();
  const tools = useToolStore();
  const { scene, frameIndex, layer: selected } = work;
  const { fonts } = work.project;
  const { selection } = useSelectionStore();
  const clipped = selection && tool.kind === 'paint' ? clipToSelection(tool, selection) : tool;
  const begun = beginTool(clipped, { scene, fonts, layerId: selected?.id, frameIndex, settings }, at);
  if (begun.refusal !== undefined) {
    inform(begun.refusal);
    return undefined;
  }
  const edit: ToolEdit = begun;
  const gesture = work.beginGesture(edit.label);

  function selectTarget(): void {
    const exists = work.scene.layers.some(({ id }) => id === edit.layerId);
    const id = exists ? edit.layerId : selected?.id;
    if (id) work.selectLayer(id);
  }

  /** An eraser that seems to do nothing is usually on the wrong layer. */
  function explainMiss({ points }: Stroke): void {
    const owner = points.map((point) => layerAt(scene, frameIndex, point, fonts)).find((layer) => layer);
    if (owner && owner.id !== edit.layerId) {
      inform(msg`Those dots are on "${owner.name}".`, msg`Select that layer to change them.`);
    }
  }

  return {
    update(stroke) {
      gesture.update((draft) => {
        const target = findScene(draft, scene.id);
        if (target) edit.apply(target, stroke);
      });
      selectTarget();
    },
    commit(stroke) {
      gesture.commit();
      const changed = work.scene !== scene;
      if (changed && edit.note) inform(edit.note);
      if (!changed && tool.kind === 'paint' && tool.needsOwnDots) explainMiss(stroke);
      if (edit.thenType) tools.wantsTyping = true;
    },
    cancel() {
      gesture.cancel();
      selectTarget();
    },
  };
}
