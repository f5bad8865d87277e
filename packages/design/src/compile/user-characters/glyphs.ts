import type { Picture } from '@vfd-studio/protocol';

/** A byte a row, from the top, with the right dot in D0. */
export function cgRamRows({ width, height, dots }: Picture): number[] {
  return Array.from({ length: height }, (_, y) =>
    dots.subarray(y * width, (y + 1) * width).reduce((row, dot) => (row << 1) | Number(dot > 0), 0),
  );
}
