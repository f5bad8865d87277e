import { CLEAR, type Point, type Raster, type Rect, type Size } from '../../raster/raster.ts';
import { enclosing } from '../../raster/rect.ts';
import {
  flipRaster,
  invertRaster,
  rotateRaster,
  scaleRaster,
  wrapRaster,
  type FlipDirection,
  type Turn,
} from '../../raster/transforms.ts';
import type { Floating } from '../selection/floating.ts';
import { generatePatch, patchInk, trimPatch, type Patch } from '../selection/patch.ts';
import { isSelected, selectAll, selectArea, type DotSelection } from '../selection/selection.ts';

export type Transform =
  | { readonly kind: 'flip'; readonly direction: FlipDirection }
  | { readonly kind: 'rotate'; readonly turn: Turn }
  | { readonly kind: 'invert' }
  | { readonly kind: 'wrap'; readonly by: Point }
  | { readonly kind: 'scale'; readonly size: Size };

/** Grown alike on opposite sides, so that overhanging dots are mirrored too. */
function aroundCanvas({ width, height }: Size, content: Rect): Rect {
  const both = enclosing({ x: 0, y: 0, width, height }, content);
  const across = Math.max(-both.x, both.x + both.width - width);
  const down = Math.max(-both.y, both.y + both.height - height);
  return { x: 0 - across, y: 0 - down, width: width + 2 * across, height: height + 2 * down };
}

/** What a transform takes when nothing is selected: turning and scaling go by the dots, the rest by the canvas. */
export function wholeItem(kind: Transform['kind'], dots: Patch, canvas: Size): DotSelection {
  const content = trimPatch(dots);
  if (!content || kind === 'invert' || kind === 'wrap') return selectAll(canvas);
  return selectArea(kind === 'flip' ? aroundCanvas(canvas, content) : content);
}

function reshape(patch: Patch, transform: Exclude<Transform, { kind: 'invert' }>): Patch {
  const inPlace = (raster: Raster): Patch => ({ ...patch, ...raster });
  switch (transform.kind) {
    case 'flip':
      return inPlace(flipRaster(patch, transform.direction));
    case 'wrap':
      return inPlace(wrapRaster(patch, transform.by));
    case 'scale':
      return inPlace(scaleRaster(patch, transform.size));
    case 'rotate': {
      const turned = rotateRaster(patch, transform.turn);
      // About the middle. Rounding towards zero lets the next quarter turn take back this one's half dot.
      const offset = Math.trunc((patch.width - turned.width) / 2);
      return { ...turned, x: patch.x + offset, y: patch.y - offset };
    }
  }
}

export function transformFloating({ ground, dots, selection }: Floating, transform: Transform): Floating {
  if (transform.kind !== 'invert')
    return { ground, dots: reshape(dots, transform), selection: reshape(selection, transform) };
  const inverse = { ...dots, ...invertRaster(dots) };
  const inside = generatePatch(dots, (x, y) =>
    isSelected(selection, x, y) ? patchInk(inverse, x, y) : CLEAR,
  );
  return { ground, dots: inside, selection };
}
