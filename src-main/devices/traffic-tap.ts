import type { Traffic } from '@vfd-studio/api';

const BATCH_MS = 50;

/** Stamps what crosses a link and reports it in batches. While it is off it keeps nothing. */
export class TrafficTap {
  readonly #deliver: (batch: Traffic[]) => void;
  #on = false;
  #originMs = performance.now();
  #batch: Traffic[] = [];
  #timer?: NodeJS.Timeout;

  constructor(deliver: (batch: Traffic[]) => void) {
    this.#deliver = deliver;
  }

  watch(on: boolean): void {
    this.flush();
    this.#on = on;
  }

  /** A virtual display's waits take no time, but the record must show them. */
  skipTime(ms: number): void {
    this.#originMs -= ms;
  }

  record(traffic: Omit<Traffic, 'atMs'>): void {
    if (!this.#on || traffic.bytes.length === 0) return;
    const atMs = performance.now() - this.#originMs;
    this.#batch.push({ ...traffic, atMs, bytes: Uint8Array.from(traffic.bytes) });
    this.#timer ??= setTimeout(() => this.flush(), BATCH_MS);
  }

  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#batch.length > 0) this.#deliver(this.#batch.splice(0));
  }
}
