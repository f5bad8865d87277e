import type { Point } from '@vfd-studio/design/raster';

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const SHIFTED_DOTS = 8;

/** How far an arrow key moves, in dots. */
export function arrowStep({ key, shiftKey }: KeyboardEvent): Point | undefined {
  const arrow = ARROWS[key];
  const dots = shiftKey ? SHIFTED_DOTS : 1;
  return arrow && { x: arrow.x * dots, y: arrow.y * dots };
}
