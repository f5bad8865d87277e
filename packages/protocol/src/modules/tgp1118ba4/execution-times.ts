import { rowsIn } from './parameters.ts';

/** 7.0, in milliseconds. Every other command is done before the next byte can arrive. */
export const RESET_MS = 27;
export const EXECUTION_MS = {
  monochrome: { shiftedRow: 0.85, invert: 7, '5x7': 0.35, '10x14': 0.7 },
  grayscale: { shiftedRow: 3.2, invert: 25, '5x7': 0.8, '10x14': 2.1 },
} as const;

/** The count of bytes tells the mode: one a row in monochrome, four in grayscale. */
export function shiftMs({ rows, data }: { rows: number; data: Uint8Array }): number {
  const count = rowsIn(rows).length;
  return count * EXECUTION_MS[data.length > count ? 'grayscale' : 'monochrome'].shiftedRow;
}
