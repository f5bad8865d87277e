import type { Lines } from '../addresses.ts';
import { BLANK } from '../charset.ts';
import { CELL_HEIGHT, USER_CHARACTERS } from '../spec.ts';

export interface State {
  /** Indexed by address, up to the last one, 67H. */
  readonly ddRam: Uint8Array;
  readonly cgRam: Uint8Array;
  address: number;
  inCgRam: boolean;
  /** Shifts to the left, from 0 to 79. */
  shifted: number;
  step: 1 | -1;
  shiftsOnWrite: boolean;
  display: boolean;
  cursor: boolean;
  blink: boolean;
  lines: Lines;
  percent: number;
  awaitsFunctionSet: boolean;
}

/** 7.6. */
export function resetState(): State {
  return {
    ddRam: new Uint8Array(0x68).fill(BLANK),
    cgRam: new Uint8Array(USER_CHARACTERS * CELL_HEIGHT),
    address: 0,
    inCgRam: false,
    shifted: 0,
    step: 1,
    shiftsOnWrite: false,
    display: false,
    cursor: false,
    blink: false,
    lines: 2,
    percent: 100,
    awaitsFunctionSet: true,
  };
}
