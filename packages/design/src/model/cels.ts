import { cropRaster, rasterToRows, rowsSize, type Raster, type Rows, type Size } from '../raster/raster.ts';
import { celIndex, celRaster, type DrawingItem } from './items/drawing.ts';

/** A copy of the drawing's dots in one frame, in the scene's size and coordinates. */
export function celOnCanvas(drawing: DrawingItem, frameIndex: number, { width, height }: Size): Raster {
  return cropRaster(celRaster(drawing, frameIndex), { x: -drawing.x, y: -drawing.y, width, height });
}

function sameInks(a: Uint8Array, b: Uint8Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Pads a cel with transparent dots on the left and at the top. */
function padded(rows: Rows, left: number, top: number): Rows {
  if (rows.length === 0 || (left === 0 && top === 0)) return rows;
  const blank = '.'.repeat(left + rowsSize(rows).width);
  return [...Array<string>(top).fill(blank), ...rows.map((row) => '.'.repeat(left) + row)];
}

/**
 * Lets `paint` change the drawing's dots in the scene's coordinates, and returns the drawing with the result; the same
 * drawing if no dot changed. The drawing grows to cover the canvas, and keeps the dots that hang over its edge.
 */
export function editCel<L extends DrawingItem>(
  drawing: L,
  frameIndex: number,
  canvas: Size,
  paint: (raster: Raster) => void,
): L {
  const raster = celOnCanvas(drawing, frameIndex, canvas);
  const before = raster.inks.slice();
  paint(raster);
  if (sameInks(raster.inks, before)) return drawing;

  const old = celRaster(drawing, frameIndex);
  const x = Math.min(drawing.x, 0);
  const y = Math.min(drawing.y, 0);
  const width = Math.max(drawing.x + old.width, canvas.width) - x;
  const height = Math.max(drawing.y + old.height, canvas.height) - y;
  const whole = cropRaster(old, { x: x - drawing.x, y: y - drawing.y, width, height });
  for (let row = 0; row < canvas.height; row++) {
    whole.inks.set(raster.inks.subarray(row * canvas.width, (row + 1) * canvas.width), (row - y) * width - x);
  }
  const edited = celIndex(drawing, frameIndex);
  const cels = drawing.cels.map((rows, i) =>
    i === edited ? rasterToRows(whole, rows) : padded(rows, drawing.x - x, drawing.y - y),
  );
  return { ...drawing, x, y, cels };
}
