import type { Raster, Size } from '@vfd-studio/design';
import type { Viewport } from './viewport.ts';

/** A grey for each ink, from dark to lit, and then transparent. The colour is left to the preview. */
const INK_GREYS = [10, 74, 128, 184, 240, 10];
const INK_PIXELS = new Uint32Array(
  Uint8Array.from(INK_GREYS.flatMap((grey) => [grey, grey, grey, 255])).buffer,
);

/** Lines closer than this, in pixels, would hide the dots. */
const MIN_GRID_PIXELS = 5;
const BYTE_DOTS = 8;
const LINE = 'rgb(128 128 128 / 15%)';
const CELL_GAP = 'rgb(62 66 72)';

function resized(canvas: HTMLCanvasElement, { width, height }: Size): CanvasRenderingContext2D | null {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
  return canvas.getContext('2d');
}

/** One pixel a dot: the page enlarges it. */
export function paintDots(canvas: HTMLCanvasElement, raster: Raster): void {
  const image = new ImageData(raster.width, raster.height);
  const pixels = new Uint32Array(image.data.buffer);
  for (let i = 0; i < pixels.length; i++) pixels[i] = INK_PIXELS[raster.inks[i] ?? 0] ?? 0;
  resized(canvas, raster)?.putImageData(image, 0, 0);
}

/** A line at each dot where there is room, and a stronger one at every eighth, or a gap between character cells. */
export function paintGrid(
  canvas: HTMLCanvasElement,
  room: Size,
  dots: Size,
  view: Viewport,
  cell?: Size,
): void {
  const context = resized(canvas, room);
  if (!context) return;
  context.clearRect(0, 0, room.width, room.height);
  const [width, height] = [dots.width * view.dotWidth, dots.height * view.dotHeight];
  const rule = (across: number, down: number, colour: string, thickness = 1): void => {
    if (across * view.dotWidth < MIN_GRID_PIXELS) return;
    context.fillStyle = colour;
    const before = thickness >> 1;
    for (let x = across; x < dots.width; x += across)
      context.fillRect(view.x + x * view.dotWidth - before, view.y, thickness, height);
    for (let y = down; y < dots.height; y += down)
      context.fillRect(view.x, view.y + y * view.dotHeight - before, width, thickness);
  };
  rule(1, 1, LINE);
  if (cell) rule(cell.width, cell.height, CELL_GAP, Math.ceil(view.dotWidth / 4));
  else rule(BYTE_DOTS, BYTE_DOTS, LINE);
}
