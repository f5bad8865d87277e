import type { Arrival, Decoded } from './module.ts';

/** When some bytes came in on a real port. The system hands bytes over in batches, so only bounds are known. */
export interface Reception {
  readonly notBeforeMs: number;
  readonly notAfterMs: number;
  /** The time of one byte on the wire. */
  readonly byteMs: number;
}

/**
 * Turns the times of batches into those of commands. Every byte also adds its time on the wire, which a
 * pseudo-terminal leaves out. On a real line that only widens the gaps, so a punctual host still looks punctual.
 */
export class Arrivals {
  #received = 0;
  /** When the first byte of the unfinished command was there. */
  #startedByMs: number | undefined;

  /** One arrival for each of `found`, which a batch of `count` bytes completed. */
  of(found: readonly Decoded[], count: number, reception?: Reception): Arrival[] {
    this.#received += count;
    if (!reception || count === 0) return [];
    const { notBeforeMs, notAfterMs, byteMs } = reception;
    this.#startedByMs ??= notAfterMs;
    return found.map(({ offset, length }) => {
      const startedByMs = (this.#startedByMs ?? notAfterMs) + offset * byteMs;
      this.#startedByMs = offset + length < this.#received ? notAfterMs : undefined;
      return { startedByMs, endedAfterMs: notBeforeMs + (offset + length - 1) * byteMs };
    });
  }
}
