import { setImmediate } from 'node:timers/promises';

/** Calls `advance` whenever the work waits, and gives its result or its error, with the time. */
export async function driven<T>(
  work: Promise<T>,
  advance: () => unknown,
): Promise<{ result?: T; error?: unknown; atMs: number }> {
  let ended: { result?: T; error?: unknown; atMs: number } | undefined;
  work.then(
    (result) => (ended = { result, atMs: performance.now() }),
    (error: unknown) => (ended = { error, atMs: performance.now() }),
  );
  for (await setImmediate(); !ended; await setImmediate()) advance();
  return ended;
}

/** Takes over the process's timers for good, where Vitest's are not at hand. Gives what runs the next one. */
export function driveClock(): () => void {
  let nowMs = 0;
  const timers = new Set<{ atMs: number; run: () => void }>();
  performance.now = () => nowMs;
  Object.assign(globalThis, {
    setTimeout(run: () => void, ms: number) {
      const timer = { atMs: nowMs + ms, run };
      timers.add(timer);
      return timer;
    },
    clearTimeout: timers.delete.bind(timers),
  });
  return () => {
    const [next] = [...timers].sort((a, b) => a.atMs - b.atMs);
    if (!next) return;
    timers.delete(next);
    nowMs = next.atMs;
    next.run();
  };
}
