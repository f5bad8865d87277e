import { msg, type Message } from '@vfd-studio/protocol';
import { layerBounds, layerRaster } from '../../draw/layers.ts';
import { editCel } from '../../model/cels.ts';
import { createDrawing, unusedName } from '../../model/create.ts';
import type { Fonts } from '../../model/font-schema.ts';
import type { DrawingItem } from '../../model/items/drawing.ts';
import { MAX_CANVAS } from '../../model/schema-parts.ts';
import type { Layer, Scene } from '../../model/schema.ts';
import { rasterToRows } from '../../raster/raster.ts';
import { insertLayerAbove } from './layer-order.ts';
import type { PaintTool, ToolContext, ToolEdit, ToolRefusal } from './tool.ts';

type Target = { readonly layer: DrawingItem; readonly note?: Message } | ToolRefusal;

function takesPaint(layer: Layer | undefined): layer is DrawingItem {
  return layer !== undefined && layer.kind !== 'text' && layer.visible && !layer.locked;
}

function ownDots(selected: Layer | undefined, fonts: Fonts): Target {
  if (!selected) return { refusal: msg`This scene has no layers yet. Draw something first.` };
  const { id, name, x, y, visible, locked, blend } = selected;
  if (locked) return { refusal: msg`"${name}" is locked. Unlock it to change its dots.` };
  if (!visible) return { refusal: msg`"${name}" is hidden. Show it to change its dots.` };
  const cels = [rasterToRows(layerRaster(selected, 0, fonts))];
  return {
    layer: { kind: 'drawing', id, name, x, y, visible, locked, blend, cels },
    note: msg`"${name}" is now a drawing. Undo makes it text again.`,
  };
}

/** Where the selected layer cannot take paint, it goes just above, so that it shows. */
function chooseTarget(tool: PaintTool, { scene, itemId, fonts }: ToolContext): Target {
  const index = scene.layers.findIndex(({ id }) => id === itemId);
  const selected = scene.layers[index];
  if (takesPaint(selected)) return { layer: selected };
  if (tool.needsOwnDots) return ownDots(selected, fonts);
  const above = scene.layers[index + 1];
  const reused = takesPaint(above) && above.kind === 'drawing';
  const layer = reused ? above : createDrawing(unusedName('Drawing', scene.layers), scene.frames.length);
  if (!selected || (selected.visible && !selected.locked)) return { layer };
  const state = selected.locked ? msg`locked` : msg`hidden`;
  return { layer, note: msg`"${selected.name}" is ${state}, so this went on "${layer.name}".` };
}

/** Painting makes a layer cover the canvas too, and a project file limits its size. */
function wouldOutgrow(layer: DrawingItem, scene: Scene): boolean {
  return layer.cels.some((_, frameIndex) => {
    const { x, y, width, height } = layerBounds(layer, frameIndex, []);
    return (
      Math.max(x + width, scene.width) - Math.min(x, 0) > MAX_CANVAS.width ||
      Math.max(y + height, scene.height) - Math.min(y, 0) > MAX_CANVAS.height
    );
  });
}

export function beginPainting(tool: PaintTool, context: ToolContext): ToolEdit | ToolRefusal {
  const target = chooseTarget(tool, context);
  if ('refusal' in target) return target;
  const { layer, note } = target;
  const { scene, itemId, frameIndex, settings } = context;
  if (wouldOutgrow(layer, scene)) {
    return { refusal: msg`"${layer.name}" lies too far outside the canvas. Move it closer, or add a layer.` };
  }
  return {
    label: tool.label,
    itemId: layer.id,
    note,
    apply(draft, stroke) {
      const painted = editCel(layer, frameIndex, scene, (raster) => tool.paint(raster, stroke, settings));
      if (painted === layer) return;
      const index = scene.layers.findIndex(({ id }) => id === layer.id);
      if (index < 0) insertLayerAbove(draft, itemId, painted);
      else draft.layers[index] = painted;
    },
  };
}
