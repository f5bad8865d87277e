import {
  concatBytes,
  getModule,
  getWire,
  type DisplayModule,
  type Step,
  type Wire,
} from '@vfd-studio/protocol';
import type { CProgram } from './c-program.ts';
import { byteLines } from './source-text.ts';

/** A program reads no replies, and no datasheet gives the time of a flash operation. */
const FLASH_WAIT_MS = 5000;

/** Bytes to send without a pause, and the time that the module needs after the last has left the wire. */
export interface Burst {
  readonly bytes: Uint8Array;
  readonly waitMicroseconds: number;
}

export function toBursts(module: DisplayModule, wire: Wire, steps: readonly Step[]): Burst[] {
  const pending: Uint8Array[] = [];
  const flush = (ms: number): Burst => ({
    bytes: concatBytes(pending.splice(0)),
    waitMicroseconds: Math.ceil(ms * 1000),
  });
  return steps.flatMap(({ command, waitMs = 0, confirm }, index) => {
    const encoded = wire.encode(command);
    const bursts: Burst[] = [];
    let from = 0;
    for (const { after, ms } of wire.pauses?.(command) ?? []) {
      pending.push(encoded.subarray(from, after));
      bursts.push(flush(ms));
      from = after;
    }
    pending.push(encoded.subarray(from));
    const owedMs = module.busyMs(command) + waitMs + (confirm ? FLASH_WAIT_MS : 0);
    return owedMs === 0 && index < steps.length - 1 ? bursts : [...bursts, flush(owedMs)];
  });
}

/** Seven bits a byte, low bits first. The high bit says that more follow. */
export const numberBytes = (n: number): number[] =>
  n < 0x80 ? [n] : [0x80 | (n % 0x80), ...numberBytes(Math.floor(n / 0x80))];

/** Each burst as its length, its wait and its bytes. Length 0 ends them. */
export const burstTable = (bursts: readonly Burst[]): number[] => [
  ...bursts.flatMap(({ bytes, waitMicroseconds }) => [
    ...numberBytes(bytes.length),
    ...numberBytes(waitMicroseconds),
    ...bytes,
  ]),
  0,
];

/**
 * Defines the table `name` for `send_bursts`, and gives the name back. It is one that the hand-written C uses, or comes
 * from `program.name`. Each command is a burst of its own, so that `write` gets it whole.
 */
export function writeSteps(program: CProgram, name: string, steps: readonly Step[]): string {
  const module = getModule(program.spec.id);
  const wire = getWire(module, program.wireId);
  const table = burstTable(steps.flatMap((step) => toBursts(module, wire, [step])));
  program.add(`static const uint8_t ${name}[] IN_FLASH = {`, ...byteLines(table), '};');
  return name;
}
