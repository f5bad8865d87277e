import type { Layer, Scene } from '../../model/schema.ts';
import { clamp } from '../../raster/rect.ts';

/** On top of everything if there is no such layer. */
export function insertLayerAbove(draft: Scene, belowId: string | undefined, layer: Layer): void {
  const below = draft.layers.findIndex(({ id }) => id === belowId);
  draft.layers.splice(below < 0 ? draft.layers.length : below + 1, 0, layer);
}

/** `index` counts from the bottom. */
export function reorderLayer(draft: Scene, itemId: string, index: number): void {
  const from = draft.layers.findIndex(({ id }) => id === itemId);
  const to = clamp(index, 0, draft.layers.length - 1);
  if (from >= 0 && from !== to) draft.layers.splice(to, 0, ...draft.layers.splice(from, 1));
}
