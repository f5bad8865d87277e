import { CELLS, FONT_IDS, ROWS, WIDTH, type FontId } from '../spec.ts';
import type { Block } from './blocks.ts';
import { CHANGED } from './runs.ts';

/** The screen cut into the half-width cells of a font. The block is the cell at the top left. */
export interface Grid extends Block {
  readonly font: FontId;
}

export interface Cell extends Block {
  /** A hash of its dots, and `DARK` if none is lit. */
  readonly key: number;
  /** How many of its bytes have changed. */
  readonly changes: number;
}

export const DARK = 0;

/** Every font at every offset. */
export const GRIDS: readonly Grid[] = FONT_IDS.flatMap((font) => {
  const [width, rows] = [CELLS[font].width, CELLS[font].height / 8];
  return Array.from({ length: width * rows }, (_, n) => ({
    font,
    x: n % width,
    row: Math.floor(n / width),
    width,
    rows,
  }));
});

/** The cells that lie wholly on the screen, in reading order. */
export function cellsOf(grid: Grid, wanted: Uint8Array, marks: Uint8Array): Cell[] {
  const { width, rows } = grid;
  const cells: Cell[] = [];
  for (let row = grid.row; row + rows <= ROWS; row += rows) {
    for (let x = grid.x; x + width <= WIDTH; x += width) {
      let hash = 1;
      let lit = 0;
      let changes = 0;
      for (let top = x * ROWS + row; top < (x + width) * ROWS; top += ROWS) {
        for (let at = top; at < top + rows; at++) {
          const byte = wanted[at] ?? 0;
          hash = Math.imul(hash ^ byte, 0x01000193) + 1;
          lit |= byte;
          if (marks[at] === CHANGED) changes++;
        }
      }
      cells.push({ x, row, width, rows, changes, key: lit ? (hash >>> 2) | 1 : DARK });
    }
  }
  return cells;
}
