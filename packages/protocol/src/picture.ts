/** Dots row after row, one byte each: 0 is dark, 255 is lit, and the greys are 64, 128 and 191. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly dots: Uint8Array;
}

/** A dot's value at each of the five levels, dark to lit. */
export const LEVEL_VALUES = [0, 64, 128, 191, 255] as const;

export function createPicture(width: number, height: number): Picture {
  return { width, height, dots: new Uint8Array(width * height) };
}

export function picturesEqual(a: Picture, b: Picture): boolean {
  return a.width === b.width && a.height === b.height && a.dots.every((dot, i) => dot === b.dots[i]);
}
