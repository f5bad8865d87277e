import { HEIGHT, WIDTH } from './spec.ts';

/** Both corners belong to it. */
export interface Area {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

/** The letter gives the lie of a byte's dots. A capital moves across first, a small letter down first. */
export const IMAGE_ORDERS = ['H', 'V', 'h', 'v'] as const;
export type ImageOrder = (typeof IMAGE_ORDERS)[number];

type Image = Area & { readonly order: ImageOrder };

function byteGrid({ x1, y1, x2, y2, order }: Image): { vertical: boolean; across: number; down: number } {
  const vertical = order === 'V' || order === 'v';
  const across = Math.max(0, Math.ceil((x2 - x1 + 1) / (vertical ? 1 : 8)));
  const down = Math.max(0, Math.ceil((y2 - y1 + 1) / (vertical ? 8 : 1)));
  return { vertical, across, down };
}

export function imageLength(image: Image): number {
  const { across, down } = byteGrid(image);
  return across * down;
}

/** The dot that one bit of an image's byte sets, unless it falls outside the area or the screen. */
export function imageDot(image: Image, index: number, bit: number): { x: number; y: number } | undefined {
  const { vertical, across, down } = byteGrid(image);
  const acrossFirst = image.order === 'H' || image.order === 'V';
  const column = acrossFirst ? index % across : Math.floor(index / down);
  const row = acrossFirst ? Math.floor(index / across) : index % down;
  const x = image.x1 + (vertical ? column : column * 8 + 7 - bit);
  const y = image.y1 + (vertical ? row * 8 + 7 - bit : row);
  return x <= Math.min(image.x2, WIDTH - 1) && y <= Math.min(image.y2, HEIGHT - 1) ? { x, y } : undefined;
}

/** What an image's first `count` bytes cover: its whole lines of bytes, and the line that is under way. */
export function drawnAreas(image: Image, count: number): Area[] {
  const { vertical, across, down } = byteGrid(image);
  const { x1, y1, x2, y2 } = image;
  const area = (columns: number, rows: number): Area => ({
    x1,
    y1,
    x2: Math.min(x2, x1 + columns * (vertical ? 1 : 8) - 1),
    y2: Math.min(y2, y1 + rows * (vertical ? 8 : 1) - 1),
  });
  return image.order === 'H' || image.order === 'V'
    ? [area(across, Math.floor(count / across)), area(count % across, Math.ceil(count / across))]
    : [area(Math.floor(count / down), down), area(Math.ceil(count / down), count % down)];
}
