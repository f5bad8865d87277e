import { CLEAR, DARK, inkAt, type Raster, type Rect, type Size } from '@vfd-studio/design/raster';
import { resized } from '../ui/sharp-dots.ts';
import { visibleDots, type Viewport } from './viewport.ts';

/** The frames on either side, which show through where this one is dark. */
export interface OnionSkin {
  readonly before?: Raster;
  readonly after?: Raster;
}

/** A line after so many dots across and down. `gap` is as wide as that between character cells. */
export interface GridRule extends Size {
  readonly look: 'faint' | 'strong' | 'gap';
}

const pixelsOf = (colours: readonly number[][]): Uint32Array =>
  new Uint32Array(Uint8Array.from(colours.flatMap((colour) => [...colour, 255])).buffer);

/** A grey for each ink, from dark to lit, and then transparent. The colour is left to the preview. */
const INK_PIXELS = pixelsOf([10, 74, 128, 184, 240, 10].map((grey) => [grey, grey, grey]));
/** Red for the frame before, blue for the one after, and violet for both. */
const ONION_PIXELS = pixelsOf([
  [140, 56, 52],
  [44, 84, 150],
  [112, 70, 136],
]);

/** Lines closer than this, in pixels, would hide the dots. */
const MIN_GRID_PIXELS = 5;
const LINES = { faint: 'rgb(128 128 128 / 15%)', strong: 'rgb(128 150 180 / 22%)', gap: 'rgb(62 66 72)' };

const glows = (ink: number): boolean => ink !== DARK && ink !== CLEAR;

/** One pixel a dot: the page enlarges it. Only `area` is painted. */
export function paintDots(
  canvas: HTMLCanvasElement,
  raster: Raster,
  area: Rect = { x: 0, y: 0, width: raster.width, height: raster.height },
  { before, after }: OnionSkin = {},
): void {
  const context = resized(canvas, raster);
  if (area.width === 0 || area.height === 0) return;
  const image = new ImageData(area.width, area.height);
  const pixels = new Uint32Array(image.data.buffer);
  for (let y = area.y, i = 0; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++, i++) {
      const ink = raster.inks[y * raster.width + x] ?? DARK;
      const sides =
        (before && glows(inkAt(before, x, y)) ? 1 : 0) + (after && glows(inkAt(after, x, y)) ? 2 : 0);
      pixels[i] = (sides > 0 && !glows(ink) ? ONION_PIXELS[sides - 1] : INK_PIXELS[ink]) ?? 0;
    }
  }
  context?.putImageData(image, area.x, area.y);
}

export function paintGrid(
  canvas: HTMLCanvasElement,
  room: Size,
  dots: Size,
  view: Viewport,
  rules: readonly GridRule[],
): void {
  const context = resized(canvas, room);
  if (!context) return;
  context.clearRect(0, 0, room.width, room.height);
  const area = visibleDots(view, dots, room);
  const [left, top] = [view.x + area.x * view.dotWidth, view.y + area.y * view.dotHeight];
  for (const { width: across, height: down, look } of rules) {
    if (across * view.dotWidth < MIN_GRID_PIXELS) continue;
    context.fillStyle = LINES[look];
    const thickness = look === 'gap' ? Math.ceil(view.dotWidth / 4) : 1;
    const half = thickness >> 1;
    for (let x = area.x - (area.x % across) + across; x < area.x + area.width; x += across)
      context.fillRect(view.x + x * view.dotWidth - half, top, thickness, area.height * view.dotHeight);
    for (let y = area.y - (area.y % down) + down; y < area.y + area.height; y += down)
      context.fillRect(left, view.y + y * view.dotHeight - half, area.width * view.dotWidth, thickness);
  }
}
