import { ROWS } from '../spec.ts';

/** `x` and `width` are in dots, `row` and `rows` in bytes of eight dots. */
export interface Block {
  readonly x: number;
  readonly row: number;
  readonly width: number;
  readonly rows: number;
}

export const addressOf = ({ x, row }: Block): number => x * ROWS + row;
export const sizeOf = ({ width, rows }: Block): number => width * rows;
export const shareRows = (a: Block, b: Block): boolean => a.row < b.row + b.rows && b.row < a.row + a.rows;

export function contains(outer: Block, { x, row, width, rows }: Block): boolean {
  const across = outer.x <= x && x + width <= outer.x + outer.width;
  return across && outer.row <= row && row + rows <= outer.row + outer.rows;
}

export function union(a: Block, b: Block): Block {
  const [x, row] = [Math.min(a.x, b.x), Math.min(a.row, b.row)];
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  return { x, row, width, rows: Math.max(a.row + a.rows, b.row + b.rows) - row };
}

/** Whether `test` holds at each address of the block, taken column after column. */
export function everyAddress(block: Block, test: (address: number) => boolean): boolean {
  for (let x = 0, top = addressOf(block); x < block.width; x++, top += ROWS) {
    for (let at = top; at < top + block.rows; at++) if (!test(at)) return false;
  }
  return true;
}

export function eachAddress(block: Block, act: (address: number) => void): void {
  for (let x = 0, top = addressOf(block); x < block.width; x++, top += ROWS) {
    for (let at = top; at < top + block.rows; at++) act(at);
  }
}

export function bytesIn(bytes: Uint8Array, block: Block): Uint8Array {
  const found = new Uint8Array(sizeOf(block));
  let to = 0;
  eachAddress(block, (at) => (found[to++] = bytes[at] ?? 0));
  return found;
}
