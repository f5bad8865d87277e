import { createPicture, LEVEL_VALUES, type Picture } from '@vfd-studio/protocol';

/** Dots as a project file holds them: a string a row, a letter a dot. */
export type Rows = string[];

/** Dots to work on, row after row: a level from `DARK` to `LIT`, or `CLEAR`. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly inks: Uint8Array;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Point, Size {}

export const DARK = 0;
export const LIT = 4;
export const CLEAR = 5;

/** The letter of each ink in a project file. */
const LETTERS = '0123#.';
const INK_OF_CODE = new Uint8Array(128).fill(CLEAR);
[...LETTERS].forEach((letter, ink) => (INK_OF_CODE[letter.charCodeAt(0)] = ink));
const CODE_OF_INK = [...LETTERS].map((letter) => letter.charCodeAt(0));

export function createRaster(width: number, height: number, ink: number = CLEAR): Raster {
  return { width, height, inks: new Uint8Array(width * height).fill(ink) };
}

/** Outside the raster everything is `CLEAR`. */
export function inkAt(raster: Raster, x: number, y: number): number {
  if (x < 0 || y < 0 || x >= raster.width || y >= raster.height) return CLEAR;
  return raster.inks[y * raster.width + x] ?? CLEAR;
}

/** A dot outside the raster is left out. */
export function setInk(raster: Raster, x: number, y: number, ink: number): void {
  if (x >= 0 && y >= 0 && x < raster.width && y < raster.height) raster.inks[y * raster.width + x] = ink;
}

export function rowsSize(rows: Rows): Size {
  return { width: rows[0]?.length ?? 0, height: rows.length };
}

export function rasterFromRows(rows: Rows): Raster {
  const { width, height } = rowsSize(rows);
  const inks = new Uint8Array(width * height);
  rows.forEach((row, y) => {
    for (let x = 0; x < width; x++) inks[y * width + x] = INK_OF_CODE[row.charCodeAt(x)] ?? CLEAR;
  });
  return { width, height, inks };
}

/** Rows that equal those of `before` are shared with it, which keeps a long undo history small. */
export function rasterToRows(raster: Raster, before: Rows = []): Rows {
  const codes = new Array<number>(raster.width);
  return Array.from({ length: raster.height }, (_, y) => {
    for (let x = 0; x < raster.width; x++)
      codes[x] = CODE_OF_INK[raster.inks[y * raster.width + x] ?? CLEAR] ?? 0;
    const row = String.fromCharCode(...codes);
    const old = before[y];
    return row === old ? old : row;
  });
}

/** A copy of the part under `area`, which may reach outside the raster. */
export function cropRaster(raster: Raster, area: Rect): Raster {
  const part = createRaster(area.width, area.height);
  const left = Math.max(area.x, 0);
  const right = Math.min(area.x + area.width, raster.width);
  const bottom = Math.min(area.y + area.height, raster.height);
  for (let y = Math.max(area.y, 0); y < bottom && left < right; y++) {
    const row = raster.inks.subarray(y * raster.width + left, y * raster.width + right);
    part.inks.set(row, (y - area.y) * area.width + left - area.x);
  }
  return part;
}

/** With two levels, a grey from the middle one up is lit. Transparent is dark. */
export function rasterToPicture(raster: Raster, levels: 2 | 5): Picture {
  const values = LEVEL_VALUES.map((value, ink) => (levels === 5 ? value : ink >= LIT / 2 ? 255 : 0));
  const picture = createPicture(raster.width, raster.height);
  for (let i = 0; i < picture.dots.length; i++) picture.dots[i] = values[raster.inks[i] ?? CLEAR] ?? 0;
  return picture;
}
