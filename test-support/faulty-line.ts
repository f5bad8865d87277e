import { setImmediate } from 'node:timers/promises';
import { gp1212a02a, VirtualModule } from '@vfd-studio/protocol';
import { vi } from 'vitest';
import type { OpenLink } from '../src-main/devices/link.ts';
import { lostError } from '../src-main/devices/port-errors.ts';
import type { UnfinishedNote } from '../src-main/uploads/unfinished.ts';

/**
 * - `unplug`: the adapter is gone, and the system says so. `cut`: bytes leave and arrive nowhere.
 * - `cts`: nothing more leaves. `gap`: some bytes are lost, and then the line is whole again.
 * - `restart`: the power dips, unseen by the host. `blackout`: power and line go together.
 */
export const FAULTS = ['unplug', 'cut', 'cts', 'restart', 'blackout'] as const;
export type Fault = (typeof FAULTS)[number] | 'gap';

const GAP_BYTES = 3;

/** A GP1212A02A on a serial line that runs on Vitest's fake timers. */
export class FaultyLine {
  readonly virtual = new VirtualModule(gp1212a02a);
  /** How many bytes the host has written since the line was last mended. */
  offset = 0;
  struckAtMs?: number;
  #fault?: { readonly kind: Fault; readonly at: number };
  #betweenCommands = false;
  #noted = false;
  readonly #byteMs: number;

  constructor(baud: number) {
    this.#byteMs = 10_000 / baud;
  }

  readonly unfinished: UnfinishedNote = {
    exists: async () => this.#noted,
    leave: async () => void (this.#noted = true),
    remove: async () => void (this.#noted = false),
  };

  /** Without a fault, mends the line. */
  plan(fault?: { kind: Fault; at: number }): void {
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
      const whole = Math.min(bytes.length, Math.max(0, at - from));
      this.offset += bytes.length;
      this.#arrive(bytes.subarray(0, whole), (reply) => listener.received(reply));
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

/** Moves the fake clock until the work has ended, and gives its result or its error, with the time. */
export async function inVirtualTime<T>(
  work: Promise<T>,
): Promise<{ result?: T; error?: unknown; atMs: number }> {
  let ended: { result?: T; error?: unknown; atMs: number } | undefined;
  work.then(
    (result) => (ended = { result, atMs: performance.now() }),
    (error: unknown) => (ended = { error, atMs: performance.now() }),
  );
  for (await setImmediate(); !ended; await setImmediate()) vi.advanceTimersToNextTimer();
  return ended;
}
