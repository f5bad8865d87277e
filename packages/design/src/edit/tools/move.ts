import { msg } from '@vfd-studio/protocol';
import type { Point } from '../../raster/raster.ts';
import { layerAt, layerStep, shiftLayer } from './layer-geometry.ts';
import type { LayerTool, Stroke } from './tool.ts';

function travel({ start, end, constrained }: Stroke): Point {
  const [x, y] = [end.x - start.x, end.y - start.y];
  if (!constrained) return { x, y };
  return Math.abs(x) >= Math.abs(y) ? { x, y: 0 } : { x: 0, y };
}

export const moveTool: LayerTool = {
  kind: 'layer',
  id: 'move',
  label: msg`Move`,
  shortcut: 'V',
  hint: msg`Drag a layer, or nudge it with the arrow keys. Shift keeps to one direction.`,
  settings: [],
  begin({ scene, fonts, itemId, frameIndex, settings }, at) {
    const layer = layerAt(scene, frameIndex, at, fonts) ?? scene.layers.find(({ id }) => id === itemId);
    if (!layer) return { refusal: msg`There is nothing to move yet. Draw something or add text first.` };
    if (layer.locked) return { refusal: msg`"${layer.name}" is locked. Unlock it to move it.` };
    if (!layer.visible) return { refusal: msg`"${layer.name}" is hidden. Show it to move it.` };
    return {
      label: msg`Move layer`,
      itemId: layer.id,
      apply(draft, stroke) {
        const moved = draft.layers.find(({ id }) => id === layer.id);
        const { x, y } = travel(stroke);
        const { width, height } = layerStep(layer, settings.cell);
        if (moved)
          shiftLayer(moved, { x: Math.round(x / width) * width, y: Math.round(y / height) * height });
      },
    };
  },
};
