import { createTextLayer, unusedName } from '../project/create.ts';
import { layerAt } from './layer-geometry.ts';
import type { LayerTool } from './tool.ts';

export const textTool: LayerTool = {
  kind: 'layer',
  id: 'text',
  label: 'Text',
  shortcut: 'T',
  hint: 'Click to place text, or click a text to change it.',
  settings: [],
  begin({ scene, frameIndex, settings }, at) {
    const existing = layerAt(scene, frameIndex, at);
    if (existing?.kind === 'text') {
      return { label: 'Edit text', layerId: existing.id, thenType: true, apply: () => undefined };
    }
    const layer = createTextLayer(unusedName('Text', scene.layers), 'Text', settings.font, at);
    return {
      label: 'Add text',
      layerId: layer.id,
      thenType: true,
      apply(draft, { end }) {
        const x = Math.min(Math.max(end.x, 0), scene.width - 1);
        const y = Math.min(Math.max(end.y, 0), scene.height - 1);
        draft.layers.push({ ...layer, x, y });
      },
    };
  },
};
