import { concatBytes, gp1212a02a, type Gp1212a02aCommand } from '@vfd-studio/protocol';
import { onTick, TICK_MS } from '../../../model/tick.ts';

/** 4-5-8. A wait counts tenths of a second, in one byte. */
const LONGEST_WAIT = 0xff;
/** 4-5-6. The longest macro. */
export const MACRO_BYTES = 0xffff;

/** Commands that are due together. */
export interface MacroMoment {
  readonly atMs: number;
  readonly commands: readonly Gp1212a02aCommand[];
}

function waits(ms: number): Gp1212a02aCommand[] {
  const tenths = ms / TICK_MS;
  return Array.from({ length: Math.ceil(tenths / LONGEST_WAIT) }, (_, index) => ({
    name: 'macroWait',
    tenths: Math.min(LONGEST_WAIT, tenths - index * LONGEST_WAIT),
  }));
}

/** The moments in order of time, with the waits between them and up to `endMs`. */
export function withWaits(moments: readonly MacroMoment[], endMs: number): Gp1212a02aCommand[] {
  let nowMs = 0;
  return [...moments.toSorted((a, b) => a.atMs - b.atMs), { atMs: endMs, commands: [] }]
    .filter(({ commands }, index) => commands.length > 0 || index === moments.length)
    .flatMap(({ atMs, commands }) => {
      const waitMs = Math.max(onTick(atMs) - nowMs, 0);
      nowMs += waitMs;
      return [...waits(waitMs), ...commands];
    });
}

/** A macro holds commands as the serial wire carries them, whatever link brings it. */
export function macroBytes(commands: readonly Gp1212a02aCommand[]): Uint8Array {
  return concatBytes(commands.map((command) => gp1212a02a.wires[0].encode(command)));
}
