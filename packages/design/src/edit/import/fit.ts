import { msg, VfdError } from '@vfd-studio/protocol';
import { MAX_CANVAS } from '../../model/schema-parts.ts';
import type { Point, Rect, Size } from '../../raster/raster.ts';
import { clamp } from '../../raster/rect.ts';

/**
 * `shrink` scales down only what is too large; `contain` also scales up; `cover` fills the area and cuts off the
 * rest; `stretch` fills it whatever the proportions; `none` keeps a dot a pixel.
 */
export const FITS = ['shrink', 'contain', 'cover', 'stretch', 'none'] as const;
export type Fit = (typeof FITS)[number];

/** The part of `crop` that lies on the picture, and at least one pixel. */
export function clampCrop(crop: Rect, picture: Size): Rect {
  const x = clamp(crop.x, 0, picture.width - 1);
  const y = clamp(crop.y, 0, picture.height - 1);
  return {
    x,
    y,
    width: clamp(crop.width, 1, picture.width - x),
    height: clamp(crop.height, 1, picture.height - y),
  };
}

export function checkCrop(crop: Rect, { width, height }: Size): void {
  if (crop.x + crop.width <= width && crop.y + crop.height <= height) return;
  const message = msg`The crop reaches outside the picture, which is ${width}x${height} pixels.`;
  throw new VfdError('input', message, msg`Give a part that lies inside it.`);
}

function scaled({ width, height }: Size, scale: number): Size {
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/**
 * The pixels that are used, and the dots that they become. A picture that is scaled keeps its shape on dots that are
 * `aspect` times as high as wide.
 */
export function fitPicture(crop: Rect, area: Size, fit: Fit, aspect = 1): { from: Rect; size: Size } {
  const room = fit === 'none' ? MAX_CANVAS : area;
  const whole = { width: room.width, height: room.height };
  if (fit === 'stretch') return { from: crop, size: whole };
  const isKept =
    fit === 'none' || (fit === 'shrink' && crop.width <= room.width && crop.height <= room.height);
  const tall = isKept ? 1 : aspect;
  const [across, down] = [room.width / crop.width, (room.height * tall) / crop.height];
  if (fit === 'cover') {
    const kept = scaled({ ...whole, height: whole.height * tall }, 1 / Math.max(across, down));
    const corner = {
      x: crop.x + ((crop.width - kept.width) >> 1),
      y: crop.y + ((crop.height - kept.height) >> 1),
    };
    return { from: { ...corner, ...kept }, size: whole };
  }
  const scale = Math.min(fit === 'contain' ? Infinity : 1, across, down);
  return { from: crop, size: scaled({ ...crop, height: crop.height / tall }, scale) };
}

/** The corner that centres a picture, or with `cell` the nearest cell's. What is too large starts at the edge. */
export function centredCorner(size: Size, area: Size, cell: Size = { width: 1, height: 1 }): Point {
  const along = (side: keyof Size): number =>
    Math.max(0, (Math.floor(area[side] / cell[side]) - Math.ceil(size[side] / cell[side])) >> 1) * cell[side];
  return { x: along('width'), y: along('height') };
}
