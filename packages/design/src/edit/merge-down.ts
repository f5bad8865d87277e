import { msg, VfdError } from '@vfd-studio/protocol';
import { layerBounds, layerRaster } from '../draw/layers.ts';
import type { Fonts } from '../model/font-schema.ts';
import { isPerFrame } from '../model/frames.ts';
import type { DrawingItem } from '../model/items/drawing.ts';
import { MAX_CANVAS } from '../model/schema-parts.ts';
import type { Layer, Scene } from '../model/schema.ts';
import { blendInto } from '../raster/blend.ts';
import { CLEAR, createRaster, DARK, rasterToRows, type Raster, type Rect } from '../raster/raster.ts';

function boxAround(boxes: readonly Rect[]): Rect {
  const filled = boxes.filter(({ width, height }) => width > 0 && height > 0);
  if (filled.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  const x = Math.min(...filled.map((box) => box.x));
  const y = Math.min(...filled.map((box) => box.y));
  const right = Math.max(...filled.map((box) => box.x + box.width));
  const bottom = Math.max(...filled.map((box) => box.y + box.height));
  return { x, y, width: right - x, height: bottom - y };
}

function stacked(layers: readonly Layer[], area: Rect, ground: number, frame: number, fonts: Fonts): Raster {
  const canvas = createRaster(area.width, area.height, ground);
  for (const layer of layers) {
    const corner = { x: layer.x - area.x, y: layer.y - area.y };
    blendInto(canvas, layerRaster(layer, frame, fonts), corner, ground === CLEAR ? 'normal' : layer.blend);
  }
  return canvas;
}

/**
 * Makes one drawing of a layer and the one under it. Every frame looks as before: what a combining mode did to the
 * layers further down becomes dots of the drawing.
 */
export function mergeDown(scene: Scene, itemId: string, fonts: Fonts): Scene {
  const index = scene.layers.findIndex(({ id }) => id === itemId);
  const [lower, upper] = [scene.layers[index - 1], scene.layers[index]];
  if (!lower || !upper) return scene;
  const pair = [lower, upper];
  for (const { name, locked, visible } of pair) {
    if (locked) throw new VfdError('input', msg`"${name}" is locked.`, msg`Unlock it to merge it.`);
    if (!visible) throw new VfdError('input', msg`"${name}" is hidden.`, msg`Show it to merge it.`);
  }
  const combines = pair.some(({ blend }) => blend !== 'normal');
  const sources = combines ? scene.layers.slice(0, index + 1).filter(({ visible }) => visible) : pair;
  const frames = sources.some(isPerFrame) ? [...scene.frames.keys()] : [0];
  const area = boxAround(frames.flatMap((frame) => pair.map((layer) => layerBounds(layer, frame, fonts))));
  if (area.width > MAX_CANVAS.width || area.height > MAX_CANVAS.height) {
    const cause = msg`"${upper.name}" and "${lower.name}" lie too far apart for one layer.`;
    throw new VfdError('input', cause, msg`Move them closer together.`);
  }
  const cels = frames.map((frame) => {
    const own = stacked(pair, area, CLEAR, frame, fonts);
    if (!combines) return rasterToRows(own);
    const seen = stacked(sources, area, DARK, frame, fonts);
    return rasterToRows({ ...seen, inks: seen.inks.map((ink, i) => (own.inks[i] === CLEAR ? CLEAR : ink)) });
  });
  const { id, name, visible, locked } = lower;
  const merged: DrawingItem = {
    kind: 'drawing',
    id,
    name,
    x: area.x,
    y: area.y,
    visible,
    locked,
    blend: 'normal',
    cels,
  };
  return { ...scene, layers: scene.layers.toSpliced(index - 1, 2, merged) };
}
