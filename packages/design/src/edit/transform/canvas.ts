import { msg, VfdError } from '@vfd-studio/protocol';
import { MAX_CANVAS } from '../../model/schema-parts.ts';
import type { Canvas } from '../../model/schema.ts';
import {
  cropRaster,
  rasterFromRows,
  rasterToRows,
  type Point,
  type Rect,
  type Size,
} from '../../raster/raster.ts';
import { clamp } from '../../raster/rect.ts';

const DOT: Size = { width: 1, height: 1 };

function setCanvas(draft: Canvas, { x, y, width, height }: Rect): void {
  const fits = (length: number, most: number): boolean =>
    Number.isInteger(length) && length >= 1 && length <= most;
  if (!fits(width, MAX_CANVAS.width) || !fits(height, MAX_CANVAS.height)) {
    const remedy = msg`Choose from 1 × 1 to ${MAX_CANVAS.width} × ${MAX_CANVAS.height} dots.`;
    throw new VfdError('input', msg`A canvas cannot be ${width} × ${height} dots.`, remedy);
  }
  Object.assign(draft, { width, height });
  const held = (place: number): number => clamp(place, -MAX_CANVAS.width, MAX_CANVAS.width);
  for (const item of draft.items) Object.assign(item, { x: held(item.x - x), y: held(item.y - y) });
}

/**
 * `anchor` is the point that stays, from 0 (left, top) to 1. No dot is removed, and on a character module the
 * artwork moves by whole cells.
 */
export function resizeCanvas(draft: Canvas, size: Size, anchor: Point, cell: Size = DOT): void {
  const x = Math.trunc(((draft.width - size.width) * anchor.x) / cell.width) * cell.width;
  const y = Math.trunc(((draft.height - size.height) * anchor.y) / cell.height) * cell.height;
  setCanvas(draft, { ...size, x, y });
}

/** Removes the dots outside `area` from every frame. Only unlocked drawings lose any: other items just move. */
export function cropCanvas(draft: Canvas, area: Rect, cell: Size = DOT): void {
  const [x, y] = [
    Math.floor(area.x / cell.width) * cell.width,
    Math.floor(area.y / cell.height) * cell.height,
  ];
  const width = Math.ceil((area.x + area.width) / cell.width) * cell.width - x;
  const height = Math.ceil((area.y + area.height) / cell.height) * cell.height - y;
  setCanvas(draft, { x, y, width, height });
  for (const item of draft.items) {
    if (item.kind !== 'drawing' || item.locked) continue;
    const kept = { x: -item.x, y: -item.y, width, height };
    const cels = item.cels.map((rows) =>
      rows.length > 0 ? rasterToRows(cropRaster(rasterFromRows(rows), kept)) : [],
    );
    Object.assign(item, { x: 0, y: 0, cels });
  }
}
