import { msg } from '@vfd-studio/protocol';
import { createTextLayer, unusedName } from '../../model/create.ts';
import { findFont } from '../../model/text/pixel-font.ts';
import { layerAt } from './layer-geometry.ts';
import type { LayerTool } from './tool.ts';

/** The start of the step that holds `value`, within 0 and `last`. */
function held(value: number, last: number, step = 1): number {
  return Math.floor(Math.max(Math.min(value, last), 0) / step) * step;
}

export const textTool: LayerTool = {
  kind: 'layer',
  id: 'text',
  label: msg`Text`,
  shortcut: 'T',
  hint: msg`Click to place text, or click a text to change it.`,
  settings: [],
  begin({ scene, fonts, frameIndex, settings: { font, cell } }, at) {
    const existing = layerAt(scene, frameIndex, at, fonts);
    if (existing?.kind === 'text') {
      return { label: msg`Edit text`, itemId: existing.id, thenType: true, apply: () => undefined };
    }
    const layer = createTextLayer(unusedName('Text', scene.layers), 'Text', font, at);
    const lineHeight = findFont(font, fonts)?.height ?? 1;
    return {
      label: msg`Add text`,
      itemId: layer.id,
      thenType: true,
      apply(draft, { end }) {
        const x = held(end.x, scene.width - 1, cell?.width);
        const y = held(end.y, scene.height - lineHeight, cell?.height);
        draft.layers.push({ ...layer, x, y, sendAs: cell ? 'rom' : 'pixels' });
      },
    };
  },
};
