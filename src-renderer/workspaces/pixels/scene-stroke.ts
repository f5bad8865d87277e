import { beginTool, findScene, layerAt, type Point, type Stroke, type ToolEdit } from '@vfd-studio/design';
import { inform } from '../../stores/notices.ts';
import { useProjectStore } from '../../stores/project.ts';
import type { StrokeHandler } from './canvas/use-pointer.ts';
import { useToolStore } from './tool-store.ts';

/** Starts the tool in hand on the selected scene. The gesture becomes one undo step, or none. */
export function beginSceneStroke(at: Point): StrokeHandler | undefined {
  const projects = useProjectStore();
  const tools = useToolStore();
  const { scene, frameIndex, layer: selected } = projects;
  const { fonts } = projects.project;
  const { tool, settings } = tools;
  const begun = beginTool(tool, { scene, fonts, layerId: selected?.id, frameIndex, settings }, at);
  if (begun.refusal !== undefined) {
    inform(begun.refusal);
    return undefined;
  }
  const edit: ToolEdit = begun;
  const gesture = projects.beginGesture(edit.label);

  function selectTarget(): void {
    const exists = projects.scene.layers.some(({ id }) => id === edit.layerId);
    const id = exists ? edit.layerId : selected?.id;
    if (id) projects.selectLayer(id);
  }

  /** An eraser that seems to do nothing is usually on the wrong layer. */
  function explainMiss({ points }: Stroke): void {
    const owner = points.map((point) => layerAt(scene, frameIndex, point, fonts)).find((layer) => layer);
    if (owner && owner.id !== edit.layerId) {
      inform(`Those dots are on “${owner.name}”.`, 'Select that layer to change them.');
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
      const changed = projects.scene !== scene;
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
