import { msg, VfdError } from '@vfd-studio/protocol';
import { layerRaster } from '../../draw/layers.ts';
import type { Fonts } from '../../model/font-schema.ts';
import { celRaster, type DrawingItem } from '../../model/items/drawing.ts';
import { MAX_CANVAS } from '../../model/schema-parts.ts';
import type { Layer } from '../../model/schema.ts';
import { CLEAR, createRaster, rasterToRows, type Point, type Rect } from '../../raster/raster.ts';
import { enclosing } from '../../raster/rect.ts';
import { cropPatch, generatePatch, movePatch, overlay, patchInk, trimPatch, type Patch } from './patch.ts';
import { isSelected, selectArea, type DotSelection } from './selection.ts';

/** Dots lifted off a layer. The ground under them stays whole, wherever they go. */
export interface Floating {
  readonly ground: Patch;
  readonly dots: Patch;
  readonly selection: DotSelection;
}

export function layerPatch(layer: Layer, frameIndex: number, fonts: Fonts): Patch {
  return { ...layerRaster(layer, frameIndex, fonts), x: layer.x, y: layer.y };
}

export function liftDots(source: Patch, selection: DotSelection): Floating {
  return {
    ground: generatePatch(source, (x, y) => (isSelected(selection, x, y) ? CLEAR : patchInk(source, x, y))),
    dots: generatePatch(selection, (x, y) => (isSelected(selection, x, y) ? patchInk(source, x, y) : CLEAR)),
    selection,
  };
}

/** Pasted dots keep their place, unless none of it is on the canvas. */
export function floatOver(ground: Patch, pasted: Patch, canvas: Pick<Rect, 'width' | 'height'>): Floating {
  const inSight = (start: number, length: number, room: number): number =>
    start < room && start + length > 0 ? start : Math.max((room - length) >> 1, 0);
  const dots = {
    ...pasted,
    x: inSight(pasted.x, pasted.width, canvas.width),
    y: inSight(pasted.y, pasted.height, canvas.height),
  };
  return { ground, dots, selection: selectArea(dots) };
}

export function moveFloating({ ground, dots, selection }: Floating, by: Point): Floating {
  return { ground, dots: movePatch(dots, by), selection: movePatch(selection, by) };
}

export function discardDots(floating: Floating): Floating {
  return { ...floating, dots: generatePatch(floating.dots, () => CLEAR) };
}

function fitsFile({ x, y, width, height }: Rect): boolean {
  return (
    width <= MAX_CANVAS.width &&
    height <= MAX_CANVAS.height &&
    Math.max(Math.abs(x), Math.abs(y)) <= MAX_CANVAS.width
  );
}

/** Text becomes a drawing. */
function asDots(layer: Layer): DrawingItem {
  if (layer.kind !== 'text') return layer;
  const { id, name, x, y, visible, locked, blend } = layer;
  return { kind: 'drawing', id, name, x, y, visible, locked, blend, cels: [[]] };
}

/** The layer with one frame's dots replaced by the floating ones on their ground. Other frames stay in place. */
export function settleDots(original: Layer, frameIndex: number, { ground, dots }: Floating): DrawingItem {
  const layer = asDots(original);
  const edited = Math.min(frameIndex, layer.cels.length - 1);
  const content = trimPatch(dots);
  const whole = content ? overlay(ground, content) : ground;
  const own = fitsFile(whole)
    ? whole
    : (trimPatch(whole) ?? { ...createRaster(0, 0), x: layer.x, y: layer.y });
  // A layer's cels share one corner.
  const { x, y } = layer.cels.length > 1 ? enclosing(own, { ...layer, width: 0, height: 0 }) : own;
  const cels = layer.cels.map((rows, index) => {
    if (index !== edited && (rows.length === 0 || (x === layer.x && y === layer.y))) return rows;
    const patch = index === edited ? own : { ...celRaster(layer, index), x: layer.x, y: layer.y };
    const area = enclosing(patch, { x, y, width: 0, height: 0 });
    if (!fitsFile(area)) {
      const message = msg`"${layer.name}" would reach beyond ${MAX_CANVAS.width} × ${MAX_CANVAS.height} dots.`;
      throw new VfdError('input', message, msg`Keep its dots closer together, or put some on another layer.`);
    }
    return rasterToRows(cropPatch(patch, area), rows);
  });
  return { ...layer, x, y, cels };
}
