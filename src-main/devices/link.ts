import type { VirtualGlass } from '@vfd-studio/api';
import type { VfdError, Words } from '@vfd-studio/protocol';

/** Carries bytes to a module. It knows nothing of commands: a `Wire` turns those into its bytes. */
export interface Link {
  /** Names the far end in messages. */
  readonly label: Words;
  /** The module's wire that this link carries; its default wire where absent. */
  readonly wireId?: string;
  /** The most to write at once, so that progress moves and a stall is noticed. */
  readonly sliceBytes: number;
  /** One byte's time on the wire, where a buffer that `drain` cannot see may still hold bytes. */
  readonly byteMs?: number;
  /** The latest moment, on the clock of `performance.now()`, at which the adapter can have been plugged in. */
  readonly pluggedAt?: number;
  /** What to try when the module stays silent. Absent on a link that carries no replies. */
  readonly silenceRemedy?: Words;
  /** The wait that stands in for a reply after a flash operation, on a link that carries none. */
  readonly flashWaitMs?: number;
  /** Present where the far end is an emulator in this process. */
  readonly virtual?: { look(): VirtualGlass; powerCycle(): void };
  write(bytes: Uint8Array): Promise<void>;
  /** Resolves when the operating system has passed on all that was written. */
  drain(): Promise<void>;
  /** Stands in for waiting, on a link that does not run in real time. */
  skipTime?(ms: number): void;
  /** Drops what is still unsent. Safe to call twice, and after the link was lost. */
  close(): Promise<void>;
}

export interface LinkListener {
  /** Bytes from the far end, without the link's framing. */
  received(bytes: Uint8Array): void;
  /** The link failed or was unplugged. Not called for `close`. */
  lost(error: VfdError): void;
}

export type OpenLink = (listener: LinkListener) => Promise<Link>;
