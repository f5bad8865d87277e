import { MAX_CANVAS, type Fonts, type Layer, type Scene } from '../../model/schema.ts';
import { layerBounds, layerRaster } from '../../draw/layers.ts';
import { CLEAR, inkAt, type Point, type Rect, type Size } from '../../raster/raster.ts';

/** What the user sees of a layer: a text's cells, or the box around the dots that are not transparent. */
export function contentBounds(layer: Layer, frameIndex: number, fonts: Fonts): Rect {
  if (layer.kind === 'text') return layerBounds(layer, frameIndex, fonts);
  const { width, height, inks } = layerRaster(layer, frameIndex, fonts);
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (inks[y * width + x] === CLEAR) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    }
  }
  if (right < 0) return { x: layer.x, y: layer.y, width: 0, height: 0 };
  return { x: layer.x + left, y: layer.y + top, width: right - left + 1, height: bottom - top + 1 };
}

/** The top layer that shows at a dot and is not locked. Text counts with its whole box. */
export function layerAt(scene: Scene, frameIndex: number, at: Point, fonts: Fonts): Layer | undefined {
  return scene.layers.findLast((layer) => {
    if (!layer.visible || layer.locked) return false;
    const raster = layerRaster(layer, frameIndex, fonts);
    const [x, y] = [at.x - layer.x, at.y - layer.y];
    if (layer.kind !== 'text') return inkAt(raster, x, y) !== CLEAR;
    return x >= 0 && y >= 0 && x < raster.width && y < raster.height;
  });
}

/** The dots by which a layer moves at a time: characters go from cell to cell. */
export function layerStep(layer: Layer, cell: Size | undefined): Size {
  return cell && layer.kind === 'text' && layer.sendAs === 'rom' ? cell : { width: 1, height: 1 };
}

/** Stops at the furthest place that a project file can hold. */
export function shiftLayer(draft: Pick<Layer, 'x' | 'y'>, by: Point): void {
  const held = (value: number): number => Math.min(Math.max(value, -MAX_CANVAS.width), MAX_CANVAS.width);
  draft.x = held(draft.x + by.x);
  draft.y = held(draft.y + by.y);
}
