import { gp1212a02a, VirtualModule } from '@vfd-studio/protocol';
import type { OpenLink } from '../src-main/devices/link.ts';
import { lostError } from '../src-main/devices/port-errors.ts';
import type { UnfinishedNote } from '../src-main/uploads/unfinished.ts';

/**
 * - `unplug`: the adapter is gone, and the system says so. `cut`: bytes leave and arrive nowhere.
 * - `cts`: nothing more leaves. `gap`: some bytes are lost, and then the line is whole again.
 * - `restart`: the power dips, unseen by the host. `blackout`: power and line go together.
 */
export const FAULTS = ['unplug', 'cut', 'cts', 'restart', 'blackout'] as const;
/** Of one byte. With parity on, the module ignores a byte that has a flipped bit. */
export type ByteFault = 'drop' | 'double' | 'flip';
export interface Fault {
  readonly kind: (typeof FAULTS)[number] | 'gap' | ByteFault;
  readonly at: number;
  /** The one to flip. */
  readonly bit?: number;
}

/** What arrives of a piece that starts at byte `from` of the stream. */
export function withByteFault(bytes: Uint8Array, from: number, fault?: Fault, parity = false): Uint8Array {
  const { kind, at = -1, bit = 0 } = fault ?? {};
  const byte = bytes[at - from];
  if (byte === undefined) return bytes;
  const instead = kind === 'double' ? [byte, byte] : kind === 'flip' && !parity ? [byte ^ (1 << bit)] : [];
  return Buffer.concat([bytes.subarray(0, at - from), Buffer.from(instead), bytes.subarray(at - from + 1)]);
}

const GAP_BYTES = 3;

/** A GP1212A02A on a serial line that is meant for a driven clock. */
export class FaultyLine {
  readonly virtual = new VirtualModule(gp1212a02a);
  /** How many bytes the host has written since the line was last mended. */
  offset = 0;
  /** All that the host has written. */
  readonly sent: Uint8Array[] = [];
  struckAtMs?: number;
  #fault?: Fault;
  #betweenCommands = false;
  #noted = false;
  readonly #byteMs: number;
  readonly #parity: boolean;

  constructor(baud: number, parity = false) {
    this.#parity = parity;
    this.#byteMs = 10_000 / baud;
  }

  readonly unfinished: UnfinishedNote = {
    exists: async () => this.#noted,
    leave: async () => void (this.#noted = true),
    remove: async () => void (this.#noted = false),
  };

  /** Without a fault, mends the line. */
  plan(fault?: Fault): void {
    this.#fault = fault;
    this.offset = 0;
    this.struckAtMs = undefined;
  }

  readonly openLink: OpenLink = async (listener) => ({
    label: 'the test line',
    byteMs: this.#byteMs,
    sliceBytes: Math.round(1000 / this.#byteMs),
    silenceRemedy: 'Check the cable.',
    write: async (bytes) => {
      const { kind, at = Infinity } = this.#fault ?? {};
      const from = this.offset;
      const ofOneByte = kind === 'drop' || kind === 'double' || kind === 'flip';
      const whole = ofOneByte ? bytes.length : Math.min(bytes.length, Math.max(0, at - from));
      const arriving = ofOneByte
        ? withByteFault(bytes, from, this.#fault, this.#parity)
        : bytes.subarray(0, whole);
      this.offset += bytes.length;
      this.sent.push(bytes);
      this.#arrive(arriving, (reply) => listener.received(reply));
      if (whole < bytes.length) {
        if (this.struckAtMs === undefined) {
          this.struckAtMs = performance.now() + whole * this.#byteMs;
          if (kind === 'restart' || kind === 'blackout') this.virtual.powerCycle();
        }
        if (kind === 'unplug') listener.lost(lostError('the test line'));
        if (kind === 'unplug' || kind === 'cts') await new Promise(() => undefined);
        const resumes = { restart: at, gap: at + GAP_BYTES }[kind as string] ?? Infinity;
        this.#arrive(bytes.subarray(Math.max(whole, resumes - from)), (reply) => listener.received(reply));
      }
      await new Promise((resolve) => setTimeout(resolve, bytes.length * this.#byteMs));
    },
    drain: async () => undefined,
    close: async () => undefined,
  });

  #arrive(bytes: Uint8Array, reply: (bytes: Uint8Array) => void): void {
    if (bytes.length === 0) return;
    // Filler that follows skipped filler changes nothing, and decoding it would be most of a test's time.
    const isFiller = Buffer.alloc(bytes.length).equals(bytes);
    const piece = isFiller ? 128 : bytes.length;
    for (let at = 0; at < bytes.length && !(isFiller && this.#betweenCommands); at += piece) {
      const last = this.virtual.write(bytes.subarray(at, at + piece)).slice(-2);
      this.#betweenCommands =
        isFiller && last.length === 2 && last.every(({ skip, length }) => skip && length === 1);
    }
    reply(this.virtual.emulator.takeReplies());
  }
}
