import type { Point, Rect, Size } from '@vfd-studio/design/raster';

/** Where the dots are, in pixels of the screen. Whole numbers keep every dot the same size. */
export interface Viewport extends Point {
  readonly dotWidth: number;
  readonly dotHeight: number;
}

const ZOOMS = [0.0625, 0.125, 0.25, 0.5, 1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 48, 64, 96] as const;
const FIT_MARGIN = 2;
/** This much of the canvas always stays in sight. */
const KEPT_IN_SIGHT = 48;

/** `aspect` is a dot's height over its width. */
function dotSize(zoom: number, aspect: number): Omit<Viewport, 'x' | 'y'> {
  return { dotWidth: zoom, dotHeight: zoom < 1 ? zoom * aspect : Math.max(1, Math.round(zoom * aspect)) };
}

export function fitViewport(dots: Size, aspect: number, room: Size): Viewport {
  const fits = (zoom: number): boolean =>
    dots.width * zoom <= room.width - 2 * FIT_MARGIN &&
    dots.height * dotSize(zoom, aspect).dotHeight <= room.height - 2 * FIT_MARGIN;
  const size = dotSize(ZOOMS.findLast(fits) ?? ZOOMS[0], aspect);
  return {
    ...size,
    x: Math.round((room.width - dots.width * size.dotWidth) / 2),
    y: Math.round((room.height - dots.height * size.dotHeight) / 2),
  };
}

/** One step in or out. What is at `anchor` stays there. */
export function zoomViewport(view: Viewport, aspect: number, direction: 1 | -1, anchor: Point): Viewport {
  const zoom =
    direction > 0 ? ZOOMS.find((z) => z > view.dotWidth) : ZOOMS.findLast((z) => z < view.dotWidth);
  const size = dotSize(zoom ?? view.dotWidth, aspect);
  return {
    ...size,
    x: Math.round(anchor.x - ((anchor.x - view.x) * size.dotWidth) / view.dotWidth),
    y: Math.round(anchor.y - ((anchor.y - view.y) * size.dotHeight) / view.dotHeight),
  };
}

export function keepInSight(view: Viewport, dots: Size, room: Size): Viewport {
  const held = (start: number, length: number, space: number): number =>
    Math.round(Math.min(Math.max(start, KEPT_IN_SIGHT - length), space - KEPT_IN_SIGHT));
  return {
    ...view,
    x: held(view.x, dots.width * view.dotWidth, room.width),
    y: held(view.y, dots.height * view.dotHeight, room.height),
  };
}

export function dotAt(view: Viewport, { x, y }: Point): Point {
  return { x: Math.floor((x - view.x) / view.dotWidth), y: Math.floor((y - view.y) / view.dotHeight) };
}

/** The dots of which any part is in sight. */
export function visibleDots(view: Viewport, dots: Size, room: Size): Rect {
  const held = (value: number, most: number): number => Math.min(Math.max(value, 0), most);
  const first = dotAt(view, { x: 0, y: 0 });
  const [x, y] = [held(first.x, dots.width), held(first.y, dots.height)];
  return {
    x,
    y,
    width: held(Math.ceil((room.width - view.x) / view.dotWidth), dots.width) - x,
    height: held(Math.ceil((room.height - view.y) / view.dotHeight), dots.height) - y,
  };
}

/** The whole canvas; but where that would lose dots, the screen's window at its top left. */
export function firstViewport(dots: Size, screen: Size | undefined, aspect: number, room: Size): Viewport {
  const whole = fitViewport(dots, aspect, room);
  if (!screen || whole.dotWidth >= 1) return whole;
  const part = { width: Math.min(dots.width, screen.width), height: Math.min(dots.height, screen.height) };
  return fitViewport(part, aspect, room);
}

/** The dots from one number of a ruler to the next: `unit` times a power of two, so that numbers fall on bytes or cells. */
export function rulerStep(dotPixels: number, labelPixels: number, unit = 1): number {
  return unit * 2 ** Math.max(0, Math.ceil(Math.log2(labelPixels / (unit * dotPixels))));
}
