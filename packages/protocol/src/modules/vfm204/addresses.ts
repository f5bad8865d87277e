import { COLUMNS } from './spec.ts';

export type Lines = 1 | 2;

const SECOND_LINE = 0x40;
/** Characters in DD RAM. */
export const CAPACITY = 80;

/** 7.2. */
export function isDdRamAddress(address: number, lines: Lines): boolean {
  return lines === 1 ? address < CAPACITY : address % SECOND_LINE < CAPACITY / 2;
}

/** 7.1. The end of one line runs on into the other. */
export function stepDdRamAddress(address: number, step: 1 | -1, lines: Lines): number {
  if (!isDdRamAddress(address, lines)) return (address + step) & 0x7f;
  let next = address;
  do next = (next + step) & 0x7f;
  while (!isDdRamAddress(next, lines));
  return next;
}

/** 7.3. The address that a cell shows after `shifted` shifts to the left; none on a row that is not driven. */
export function shownAddress(row: number, column: number, lines: Lines, shifted: number): number | undefined {
  const line = row % 2;
  if (line >= lines) return undefined;
  return line * SECOND_LINE + ((Math.floor(row / 2) * COLUMNS + column + shifted) % (CAPACITY / lines));
}
