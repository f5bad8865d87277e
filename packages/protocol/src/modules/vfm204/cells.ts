import type { Picture } from '../../picture.ts';
import { checkFrameSize } from '../frame-size.ts';
import { BLANK, FULL } from './charset.ts';
import { CELL_HEIGHT, CELL_WIDTH, COLUMNS, ROWS, spec } from './spec.ts';

export const FULL_ROW = 0x1f;

/** The eight CG RAM rows of a user character, joined by commas, so that equal shapes compare equal. */
export type Shape = string;

/** What one of the 80 cells shows: a ROM code, or a shape that needs a user character. */
export type Vfm204Cell = number | Shape;

/** 7.4. The cell with this top left corner, with D4 as the left dot of each row. */
export function rowsOf({ width, dots }: Picture, left: number, top: number): number[] {
  return Array.from({ length: CELL_HEIGHT }, (_, y) => {
    const start = (top + y) * width + left;
    return dots.subarray(start, start + CELL_WIDTH).reduce((row, dot) => (row << 1) | Number(dot >= 128), 0);
  });
}

/** Row after row. The ROM's true glyphs are unknown, so only its blank and full cells stand for dots. */
export function cellsOf(picture: Picture): Vfm204Cell[] {
  checkFrameSize(picture, spec);
  return Array.from({ length: ROWS * COLUMNS }, (_, at) => {
    const rows = rowsOf(picture, (at % COLUMNS) * CELL_WIDTH, Math.floor(at / COLUMNS) * CELL_HEIGHT);
    if (rows.every((row) => row === 0)) return BLANK;
    return rows.every((row) => row === FULL_ROW) ? FULL : rows.join();
  });
}

/** The different shapes, in reading order. */
export function shapesOf(cells: readonly Vfm204Cell[]): Shape[] {
  return [...new Set(cells.filter((cell) => typeof cell === 'string'))];
}
