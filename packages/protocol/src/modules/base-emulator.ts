import type { Message } from '../message.ts';
import type { Warning } from '../module.ts';
import { warningOf } from '../reports.ts';

/** Bounds on what piles up while nobody takes it, as under a looping macro. */
const MOST_WARNINGS = 1000;
const MOST_REPLY_BYTES = 0x10000;

/** What every emulator has: a clock, and the replies and warnings that wait to be taken. */
export abstract class BaseEmulator {
  protected readonly replies: number[] = [];
  protected readonly warnings: Warning[] = [];
  #nowMs = 0;

  get nowMs(): number {
    return this.#nowMs;
  }

  advanceTo(ms: number): void {
    if (ms > this.#nowMs) this.#nowMs = ms;
  }

  takeReplies(): Uint8Array {
    return Uint8Array.from(this.replies.splice(0));
  }

  takeWarnings(): Warning[] {
    return this.warnings.length > 0 ? this.warnings.splice(0) : [];
  }

  protected reply(...bytes: readonly number[]): void {
    if (this.replies.length < MOST_REPLY_BYTES) this.replies.push(...bytes);
  }

  protected warn(message: Message | undefined): void {
    const isNew = message !== undefined && this.warnings.at(-1)?.message !== message.text;
    if (isNew && this.warnings.length < MOST_WARNINGS) this.warnings.push(warningOf(this.nowMs, message));
  }
}
