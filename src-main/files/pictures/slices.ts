import { setImmediate } from 'node:timers/promises';

/** Some milliseconds of work, and a whole number of pixels of any depth. */
const SLICE = 12 * 2 ** 15;

/** Runs a long loop in parts, so that the host goes on answering the window and the display in between. */
export async function inSlices(length: number, work: (start: number, end: number) => void): Promise<void> {
  for (let start = 0; start < length; start += SLICE) {
    if (start > 0) await setImmediate();
    work(start, Math.min(length, start + SLICE));
  }
}
