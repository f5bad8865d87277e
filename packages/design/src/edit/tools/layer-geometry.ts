import { layerRaster } from '../../draw/layers.ts';
import type { Fonts } from '../../model/font-schema.ts';
import { MAX_CANVAS } from '../../model/schema-parts.ts';
import type { Layer, Scene } from '../../model/schema.ts';
import { CLEAR, inkAt, type Point, type Size } from '../../raster/raster.ts';
import { clamp } from '../../raster/rect.ts';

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
  for (const axis of ['x', 'y'] as const)
    draft[axis] = clamp(draft[axis] + by[axis], -MAX_CANVAS.width, MAX_CANVAS.width);
}
