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
export function* joinBursts(
  { module, link, wire }: Channel,
  commands: readonly Burst[],
): Generator<Burst, void> {
  const { byteMs, sliceBytes } = link;
  if (byteMs === undefined) return yield* commands;
  const runsOn = (step: GuardedStep, next: GuardedStep): boolean =>
    !(step.waitMs || step.confirm || step.asks || step.added || next.added) &&
    [step, next].every(({ mostUnasked, unpadded }) => mostUnasked === undefined && !unpadded) &&
    next.label === undefined &&
    // A pause counts its bytes from the start of its command.
    ![step, next].some(({ command }) => wire.pauses?.(command).length) &&
    module.busyMs(step.command) <= byteMs;
  let parts: Uint8Array[] = [];
  let length = 0;
  let label: string | undefined;
  for (const [index, { step, bytes }] of commands.entries()) {
    if (parts.length === 0) label = step.label;
    parts.push(bytes);
    length += bytes.length;
    const next = commands[index + 1];
    if (next && length + next.bytes.length <= sliceBytes && runsOn(step, next.step)) continue;
    yield { step: { ...step, label }, bytes: parts.length > 1 ? concatBytes(parts) : bytes };
    [parts, length] = [[], 0];
  }
}
