import { msg } from '@vfd-studio/protocol';

export const FIRST_STAGE = msg`Sending`;
/** For estimates only: no datasheet gives the time of a flash operation. */
export const GUESSED_FLASH_MS = 1000;
/** Before this, buffers that fill at once would make the link look faster than it is. */
const SETTLED_MS = 3000;

/** Starts from the expected time, and corrects it by the pace so far. */
export function startEstimate(expectedMs: number): { pass(ms: number): void; left(): number } {
  const startedAt = performance.now();
  let passedMs = 0;
  return {
    pass: (ms) => void (passedMs += ms),
    left() {
      const elapsedMs = performance.now() - startedAt;
      const pace = elapsedMs > SETTLED_MS && passedMs > SETTLED_MS ? elapsedMs / passedMs : 1;
      return Math.max(0, Math.round((expectedMs - passedMs) * pace));
    },
  };
}
