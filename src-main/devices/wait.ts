import { setImmediate as nextTurn } from 'node:timers/promises';

/** Windows wakes timers at its clock's tick, every 15.6 ms, which is longer than most execution times. */
const WINDOWS_TICK_MS = 16;
const CANCEL_LOOK_MS = 50;
/** Time for bytes to cross USB and start out, which is added to their time on the wire before a port is closed. */
export const ADAPTER_DELAY_MS = 20;

export interface WaitOptions {
  readonly cancel?: AbortSignal;
  /** The timer. If it rejects, so does the wait. */
  readonly sleep?: (ms: number) => Promise<unknown>;
  /** Spares the processor, and may end a tick late. For a wait whose lateness does not add up. */
  readonly coarse?: boolean;
}

const plainSleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/**
 * Resolves at `time` on the clock of `performance.now()`, or soon after `cancel` is aborted. What is too short for a
 * timer is polled at each turn of the event loop, so other work goes on meanwhile.
 */
export async function waitUntil(
  time: number,
  { cancel, sleep = plainSleep, coarse }: WaitOptions = {},
): Promise<void> {
  const polledMs = process.platform === 'win32' && !coarse ? WINDOWS_TICK_MS : 0;
  let before: number | undefined;
  for (let now = performance.now(); now < time && !cancel?.aborted; now = performance.now()) {
    const timerMs = Math.floor(time - now - polledMs);
    // A clock that stands still between turns, as a test's does, is moved only by a timer.
    if (timerMs <= 0 && now !== before) await nextTurn();
    else await sleep(Math.min(CANCEL_LOOK_MS, Math.max(1, timerMs)));
    before = now;
  }
}
