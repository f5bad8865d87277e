import {
  cropCanvas,
  discardDots,
  floatOver,
  insertLayerAbove,
  layerPatch,
  moveFloating,
  settleDots,
  transformFloating,
  wholeLayer,
  type DotSelection,
  type Floating,
  type Patch,
  type Transform,
} from '@vfd-studio/design/edit';
import { createDrawingLayer, unusedName, type Layer, type Scene } from '@vfd-studio/design/model';
import type { Point } from '@vfd-studio/design/raster';
import { Message, msg } from '@vfd-studio/protocol';
import { useProjectStore } from '../../../stores/project.ts';
import { inform, showError } from '../../../ui/notices.ts';
import { useSelectionStore } from './store.ts';

/** The selected layer if its dots may change. Otherwise the user is told why not. */
export function changeableLayer(): Layer | undefined {
  const { layer } = useProjectStore();
  if (!layer) inform(msg`This scene has no layers yet. Draw something first.`);
  else if (layer.locked) inform(msg`"${layer.name}" is locked. Unlock it to change its dots.`);
  else if (!layer.visible) inform(msg`"${layer.name}" is hidden. Show it to change its dots.`);
  else return layer;
  return undefined;
}

export function putLayer(draft: Scene, layer: Layer, belowId?: string): void {
  const index = draft.layers.findIndex(({ id }) => id === layer.id);
  if (index < 0) insertLayerAbove(draft, belowId, layer);
  else draft.layers[index] = layer;
}

export function noteIfText({ kind, name }: Layer): void {
  if (kind === 'text') inform(msg`"${name}" is now a drawing. Undo makes it text again.`);
}

function settle(
  label: Message,
  before: Layer,
  floating: Floating,
  staysSelected: boolean,
  mergeKey?: string,
): void {
  const [work, selected] = [useProjectStore(), useSelectionStore()];
  const { frameIndex } = work;
  const layer = settleDots(before, frameIndex, floating);
  const belowId = work.layer?.id;
  selected.set(selected.state);
  work.editScene(label, (draft) => putLayer(draft, layer, belowId), mergeKey);
  work.selectLayer(layer.id);
  selected.set(
    staysSelected ? { selection: floating.selection, afloat: { floating, layer, frameIndex } } : {},
  );
  noteIfText(before);
}

/** The selection, or else what such a transform takes of the layer. */
export function areaFor(kind: Transform['kind'], layer: Layer): DotSelection {
  const { frameIndex, project, scene } = useProjectStore();
  return (
    useSelectionStore().selection ?? wholeLayer(kind, layerPatch(layer, frameIndex, project.fonts), scene)
  );
}

export function transform(label: Message, how: Transform): void {
  const selected = useSelectionStore();
  const layer = changeableLayer();
  if (!layer) return;
  const floating = transformFloating(selected.lift(layer, areaFor(how.kind, layer)), how);
  settle(label, layer, floating, selected.selection !== undefined);
}

function changeSelected(label: Message, change: (floating: Floating) => Floating, mergeKey?: string): void {
  const { selection, lift } = useSelectionStore();
  const layer = selection && changeableLayer();
  if (selection && layer) settle(label, layer, change(lift(layer, selection)), true, mergeKey);
}

/** A run of nudges is one undo step. */
export function nudgeSelected(by: Point): void {
  try {
    changeSelected(msg`Move dots`, (floating) => moveFloating(floating, by), 'nudge dots');
  } catch (error) {
    showError(error);
  }
}

export function deleteSelected(label: Message): void {
  changeSelected(label, discardDots);
  const selected = useSelectionStore();
  selected.set({ selection: selected.selection });
}

/** With nothing selected, all of the layer's dots. */
export function selectedDots(): Patch | undefined {
  const { layer } = useProjectStore();
  return layer && useSelectionStore().lift(layer, areaFor('scale', layer)).dots;
}

/** Where the selected layer takes no dots, they go on a new one. */
export function pasteDots(dots: Patch): void {
  const { layer: chosen, scene, frameIndex, project } = useProjectStore();
  const takesDots = chosen && chosen.kind !== 'text' && chosen.visible && !chosen.locked;
  const layer = takesDots ? chosen : createDrawingLayer(unusedName('Drawing', scene.layers));
  settle(msg`Paste`, layer, floatOver(layerPatch(layer, frameIndex, project.fonts), dots, scene), true);
}

export function cropToSelection(): void {
  const [work, selected] = [useProjectStore(), useSelectionStore()];
  const { selection, state } = selected;
  if (!selection) return;
  selected.set(state);
  work.editScene(msg`Crop`, (draft) => cropCanvas(draft, selection, work.spec.glass.cell));
  selected.set({});
}
