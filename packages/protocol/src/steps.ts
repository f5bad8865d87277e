import { concatBytes } from './bytes.ts';
import type { Command, Step, Wire } from './module.ts';

/** The bytes that `wire` carries for these steps, without their waits. */
export function encodeSteps<C extends Command>(wire: Wire<C>, steps: readonly Step<C>[]): Uint8Array {
  return concatBytes(steps.map((step) => wire.encode(step.command)));
}
