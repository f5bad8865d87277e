import { insertLayerAbove, layerStep, mergeDown, reorderLayer, shiftLayer } from '@vfd-studio/design/edit';
import {
  createDrawing,
  createTextLayer,
  duplicateLayer,
  isPerFrame,
  setPerFrame,
  unusedName,
  type Layer,
} from '@vfd-studio/design/model';
import type { Blend, Point } from '@vfd-studio/design/raster';
import { Message, msg } from '@vfd-studio/protocol';
import { useProjectStore } from '../../stores/project.ts';
import { useToolStore } from '../../tools/tool-store.ts';
import { inform } from '../../ui/notices.ts';
import { replaceScene } from '../design/frames/frame-edits.ts';

function add(label: Message, layer: Layer): void {
  const work = useProjectStore();
  const below = work.layer?.id;
  work.editScene(label, (draft) => insertLayerAbove(draft, below, layer));
  work.selectLayer(layer.id);
}

export function addDrawing(): void {
  const { layers, frames } = useProjectStore().scene;
  add(msg`Add drawing`, createDrawing(unusedName('Drawing', layers), frames.length));
}

export function addText(): void {
  const tools = useToolStore();
  const name = unusedName('Text', useProjectStore().scene.layers);
  const { font, cell } = tools.settings;
  add(msg`Add text`, {
    ...createTextLayer(name, 'Text', font, { x: 0, y: 0 }),
    sendAs: cell ? 'rom' : 'pixels',
  });
  tools.wantsTyping = true;
}

export function duplicate(layer: Layer): void {
  add(msg`Duplicate layer`, duplicateLayer(layer));
}

export function indexOf({ id }: Layer): number {
  return useProjectStore().scene.layers.findIndex((layer) => layer.id === id);
}

export function remove(layer: Layer): void {
  const work = useProjectStore();
  const index = indexOf(layer);
  work.editScene(msg`Delete layer`, (draft) => draft.layers.splice(index, 1));
  const neighbour = work.scene.layers[Math.max(index - 1, 0)];
  if (neighbour) work.selectLayer(neighbour.id);
}

export function reorder({ id }: Layer, index: number): void {
  const work = useProjectStore();
  work.editScene(msg`Reorder layers`, (draft) => reorderLayer(draft, id, index));
  work.selectLayer(id);
}

export function rename({ id }: Layer, name: string): void {
  useProjectStore().editLayer(msg`Rename layer`, id, (draft) => (draft.name = name));
}

export function toggleVisible({ id, visible }: Layer): void {
  useProjectStore().editLayer(
    visible ? msg`Hide layer` : msg`Show layer`,
    id,
    (draft) => (draft.visible = !visible),
  );
}

export function toggleLocked({ id, locked }: Layer): void {
  useProjectStore().editLayer(
    locked ? msg`Unlock layer` : msg`Lock layer`,
    id,
    (draft) => (draft.locked = !locked),
  );
}

/** A run of nudges is one undo step. */
export function nudge(by: Point): void {
  const { layer, spec, editLayer } = useProjectStore();
  if (!layer || layer.locked) return;
  const { width, height } = layerStep(layer, spec.glass.cell);
  const dots = { x: by.x * width, y: by.y * height };
  editLayer(msg`Move layer`, layer.id, (draft) => shiftLayer(draft, dots), `nudge ${layer.id}`);
}

export function setBlend({ id }: Layer, blend: Blend): void {
  useProjectStore().editLayer(msg`Change combining mode`, id, (draft) => (draft.blend = blend));
}

export function togglePerFrame(layer: Layer): void {
  const { scene, frameIndex } = useProjectStore();
  const shares = isPerFrame(layer);
  const label = shares ? msg`Share layer between frames` : msg`Draw layer per frame`;
  replaceScene(label, setPerFrame(scene, layer.id, !shares, frameIndex));
  if (shares)
    inform(
      msg`Every frame now shows "${layer.name}" as frame ${frameIndex + 1} has it.`,
      msg`Undo brings the others back.`,
    );
}

export function merge(layer: Layer): void {
  const { scene, project, selectLayer } = useProjectStore();
  const lower = scene.layers[indexOf(layer) - 1];
  if (!lower) return;
  replaceScene(msg`Merge down`, mergeDown(scene, layer.id, project.fonts));
  selectLayer(lower.id);
  if (layer.kind === 'text' || lower.kind === 'text')
    inform(msg`The text is now a drawing. Undo makes it text again.`);
}
