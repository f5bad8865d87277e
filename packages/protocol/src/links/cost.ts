import type { Command, DisplayModule, LinkCost, Step, Wire } from '../module.ts';
import { HID_REPORT_BYTES } from './hid.ts';

/** A start bit, eight data bits and a stop bit. */
const BITS_PER_BYTE = 10;

export function serialCost(wireId: string, baud: number): LinkCost {
  return { wireId, byteMs: (BITS_PER_BYTE * 1000) / baud };
}

/** The wire pads each report, so a command pays for whole reports. Full-speed USB polls once a millisecond at best. */
export function hidCost(pollMs = 1): LinkCost {
  return { wireId: 'hid', byteMs: pollMs / HID_REPORT_BYTES };
}

/** The time that a sender waits inside a command. */
export const pausedMs = <C extends Command>(wire: Wire<C>, command: C): number =>
  wire.pauses?.(command).reduce((sum, { ms }) => sum + ms, 0) ?? 0;

/** How long steps hold a link: their bytes, their execution times and their waits. @internal */
export function stepsMs<C extends Command>(
  module: Pick<DisplayModule<C>, 'wires' | 'busyMs'>,
  link: LinkCost,
  steps: readonly Step<C>[],
): number {
  const wire = module.wires.find(({ id }) => id === link.wireId) ?? module.wires[0];
  let ms = 0;
  for (const { command, waitMs = 0 } of steps) {
    ms +=
      wire.encode(command).length * link.byteMs + pausedMs(wire, command) + module.busyMs(command) + waitMs;
  }
  return ms;
}

/** How many of the frames to come a player shows its planner. @internal */
export const LOOK_AHEAD_FRAMES = 32;
