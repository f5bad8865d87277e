import { setTimeout as sleep } from 'node:timers/promises';
import {
  concatBytes,
  getWire,
  msg,
  VfdError,
  type DisplayModule,
  type Wire,
  type Words,
} from '@vfd-studio/protocol';
import type { Link, OpenLink } from './link.ts';
import { lostError } from './port-errors.ts';
import type { TrafficTap } from './traffic-tap.ts';
import { ADAPTER_DELAY_MS, waitUntil } from './wait.ts';

/** How long to bear silence, in milliseconds. */
export interface Patience {
  /** For each of the ID requests on connecting. */
  readonly greetingMs: number;
  /** For a reply after ordinary commands. */
  readonly replyMs: number;
  /** For a reply after a flash operation, whose time no datasheet gives. */
  readonly flashMs: number;
  /** For the link to take one slice of bytes. */
  readonly stallMs: number;
}

export const PATIENCE: Patience = { greetingMs: 2000, replyMs: 5000, flashMs: 20_000, stallMs: 10_000 };

/** The most that a USB serial adapter is taken to hold after the system calls its bytes sent. */
const ADAPTER_BUFFER_BYTES = 4096;
/** A reply is short, so a device that chatters cannot fill the memory. */
const INBOX_BYTES = 4096;
const LONGEST_ID_BYTES = 64;

/** A module at the end of an open link: it keeps the module's time, reads its replies and never waits for ever. */
export class Channel {
  readonly module: DisplayModule;
  readonly patience: Patience;
  readonly link: Link;
  readonly wire: Wire;
  readonly #tap?: TrafficTap;
  #inbox: Uint8Array = new Uint8Array();
  /** What has come since the last whole ID. */
  #partOfId: number[] = [];
  #unasked = 0;
  #onCollected?: (bytes: Uint8Array) => void;
  #onReceived?: () => void;
  #ended = new AbortController();
  #wireFreeAt = 0;
  #readyAt = 0;
  #closing?: Promise<void>;

  static async open(
    module: DisplayModule,
    openLink: OpenLink,
    options: { patience?: Patience; lost?: (error: VfdError) => void; tap?: TrafficTap } = {},
  ): Promise<Channel> {
    const opened: { channel?: Channel } = {};
    const link = await openLink({
      received: (bytes) => opened.channel && opened.channel.#receive(bytes),
      lost(error) {
        if (opened.channel) opened.channel.#ended.abort(error);
        options.lost?.(error);
      },
    });
    try {
      opened.channel = new Channel(module, link, options.patience ?? PATIENCE, options.tap);
      return opened.channel;
    } catch (error) {
      await link.close();
      throw error;
    }
  }

  private constructor(module: DisplayModule, link: Link, patience: Patience, tap?: TrafficTap) {
    this.#tap = tap;
    this.module = module;
    this.link = link;
    this.patience = patience;
    this.wire = getWire(module, link.wireId);
  }

  /** Whether the link was lost, abandoned or closed. */
  get ended(): boolean {
    return this.#ended.signal.aborted;
  }

  throwIfEnded(): void {
    this.#ended.signal.throwIfAborted();
  }

  get canAsk(): boolean {
    return this.module.identification !== undefined && this.link.silenceRemedy !== undefined;
  }

  /** Writes once the module is ready, and reports each slice as it leaves. */
  async write(bytes: Uint8Array, sent?: (count: number) => void): Promise<void> {
    await this.ready();
    const { link } = this;
    const byteMs = link.byteMs ?? 0;
    for (let at = 0; at < bytes.length; at += link.sliceBytes) {
      this.throwIfEnded();
      const slice = bytes.subarray(at, at + link.sliceBytes);
      this.#record('host', slice);
      const leaving = link.write(slice).then(async () => {
        // The latest moment at which the slice can have started out.
        const startsAt = Math.max(performance.now(), this.#wireFreeAt);
        await link.drain();
        return startsAt;
      });
      const startsAt = await this.#within(this.patience.stallMs, leaving);
      if (startsAt === undefined) throw this.silence(msg`${link.label} has stopped taking data.`);
      const latest = performance.now() + ADAPTER_BUFFER_BYTES * byteMs;
      this.#wireFreeAt = Math.min(startsAt + slice.length * byteMs, latest);
      sent?.(slice.length);
    }
  }

  /** Nothing more is written until `ms` after the last byte has left the wire, even if the job is cancelled. */
  hold(ms: number): void {
    if (ms <= 0) return;
    if (this.link.skipTime) {
      this.#tap?.skipTime(ms);
      this.link.skipTime(ms);
    } else {
      this.#readyAt = Math.max(performance.now(), this.#wireFreeAt) + ms;
    }
  }

  /** Resolves when the module is ready, or as soon as `cancel` is aborted. */
  ready(cancel?: AbortSignal): Promise<void> {
    return waitUntil(this.#readyAt, { cancel, sleep: (ms) => this.#within(ms) });
  }

  /** Resolves at `time` on the clock of `performance.now()`, but not before the last byte has left the wire. */
  async idle(time: number, cancel?: AbortSignal): Promise<void> {
    this.#readyAt = Math.max(this.#readyAt, this.#wireFreeAt);
    await waitUntil(time, { cancel, sleep: (ms) => this.#within(ms), coarse: true });
    await this.ready(cancel);
  }

  /** Resolves after `ms`, or as soon as `cancel` is aborted. Unlike `hold`, it leaves nothing owed to the module. */
  pause(ms: number, cancel?: AbortSignal): Promise<void> {
    return waitUntil(performance.now() + ms, { cancel, sleep: (part) => this.#within(part), coarse: true });
  }

  /** Sends the ID request alone, and gives the firmware ID, or undefined if none came in time. */
  async askId(timeoutMs: number): Promise<string | undefined> {
    const { identification } = this.module;
    const request = identification?.request.at(-1);
    if (!identification || !request) return undefined;
    await this.ready();
    this.#inbox = new Uint8Array();
    const reply = new Promise<string>((resolve) => {
      this.#onReceived = () => {
        const id = identification.read(this.#inbox);
        if (id !== undefined) resolve(id);
      };
    });
    try {
      await this.write(this.wire.encode(request));
      const id = await this.#within(timeoutMs + Math.max(0, this.#wireFreeAt - performance.now()), reply);
      if (id !== undefined) {
        this.#wireFreeAt = 0;
        this.#unasked--;
      }
      return id;
    } finally {
      this.#onReceived = undefined;
    }
  }

  /** How many IDs have come since the last call, beyond those that `askId` gave. */
  takeUnasked(): number {
    const count = this.#unasked;
    this.#unasked = 0;
    return count;
  }

  /** What the module sends during `work` and after it, until `count` bytes have come or it stays silent. */
  async collect(count: number, work: () => Promise<unknown>): Promise<Uint8Array> {
    let collected: Uint8Array = new Uint8Array();
    const enough = new Promise<void>((resolve) => {
      this.#onCollected = (bytes) => {
        if (collected.length < count + INBOX_BYTES) collected = concatBytes([collected, bytes]);
        if (collected.length >= count) resolve();
      };
    });
    try {
      await work();
      const onWireMs = Math.max(0, this.#wireFreeAt - performance.now()) + count * (this.link.byteMs ?? 0);
      if (collected.length < count) await this.#within(this.patience.greetingMs + onWireMs, enough);
      return collected;
    } finally {
      this.#onCollected = undefined;
    }
  }

  silence(message: Words): VfdError {
    return new VfdError('device', message, this.link.silenceRemedy ?? msg`Check the cable and the power.`);
  }

  /** Fails the wait under way and all later ones, even inside a command. The channel is then only good for closing. */
  abandon(reason: VfdError): void {
    this.#ended.abort(reason);
  }

  /**
   * Stops all work, and closes once what was written has left the wire: some adapters' drivers drop what they still
   * hold. A link that was lost or abandoned closes at once.
   */
  close(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  async #close(): Promise<void> {
    const mayHoldBytes = !this.ended && this.link.byteMs !== undefined && this.#wireFreeAt > 0;
    this.abandon(new VfdError('cancelled', msg`${this.link.label} was disconnected.`, msg`Connect again.`));
    if (mayHoldBytes) await waitUntil(this.#wireFreeAt + ADAPTER_DELAY_MS, { coarse: true });
    // A driver that is stuck in a write may never finish closing.
    await Promise.race([this.link.close(), sleep(this.patience.greetingMs, undefined, { ref: false })]);
  }

  #record(from: 'host' | 'module', bytes: Uint8Array): void {
    const direction = from === 'host' ? 'sent' : 'received';
    this.#tap?.record({ direction, from, moduleId: this.module.spec.id, wireId: this.wire.id, bytes });
  }

  #receive(bytes: Uint8Array): void {
    this.#record('module', bytes);
    this.#onCollected?.(bytes);
    for (const byte of bytes) {
      if (this.#partOfId.push(byte) > LONGEST_ID_BYTES) this.#partOfId.shift();
      if (this.module.identification?.read(Uint8Array.from(this.#partOfId)) === undefined) continue;
      this.#partOfId = [];
      this.#unasked++;
    }
    if (!this.#onReceived) return;
    this.#inbox = concatBytes([this.#inbox.subarray(-INBOX_BYTES), bytes]);
    this.#onReceived();
  }

  /** The work's result, or undefined after `ms`. Fails as soon as the link is lost or closed. */
  #within<T>(ms: number, work?: Promise<T>): Promise<T | undefined> {
    const { signal } = this.#ended;
    let timer: NodeJS.Timeout;
    let ended: () => void;
    return new Promise<T | undefined>((resolve, reject) => {
      timer = setTimeout(() => resolve(undefined), ms);
      ended = () => reject(signal.reason as VfdError);
      signal.addEventListener('abort', ended);
      if (signal.aborted) ended();
      work?.then(resolve, (cause: unknown) =>
        reject(cause instanceof VfdError ? cause : lostError(this.link.label, cause)),
      );
    }).finally(() => {
      clearTimeout(timer);
      signal.removeEventListener('abort', ended);
    });
  }
}
