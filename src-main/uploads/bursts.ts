import { concatBytes, type GuardedStep } from '@vfd-studio/protocol';
import type { Channel } from '../devices/channel.ts';

/** Bytes for one write. `step` is the last of its commands, with the label of the first. */
export interface Burst {
  readonly step: GuardedStep;
  readonly bytes: Uint8Array;
}

/**
 * Joins small commands on a serial line, which would stand idle between one write and the next. A command that is
 * done before the following byte can have arrived needs no pause.
 */
export function joinBursts({ module, link }: Channel, commands: readonly Burst[]): readonly Burst[] {
  const { byteMs, sliceBytes } = link;
  if (byteMs === undefined) return commands;
  const runsOn = (step: GuardedStep, next: GuardedStep): boolean =>
    !(step.waitMs || step.confirm || step.asks || step.added || next.added) &&
    next.label === undefined &&
    module.busyMs(step.command) <= byteMs;
  const bursts: Burst[] = [];
  for (const { step, bytes } of commands) {
    const last = bursts.at(-1);
    if (last && last.bytes.length + bytes.length <= sliceBytes && runsOn(last.step, step)) {
      bursts[bursts.length - 1] = {
        step: { ...step, label: last.step.label },
        bytes: concatBytes([last.bytes, bytes]),
      };
    } else bursts.push({ step, bytes });
  }
  return bursts;
}
