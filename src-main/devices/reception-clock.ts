import type { Reception } from '@vfd-studio/protocol';

const LOOK_MS = 2;
/** How long a USB serial adapter may keep bytes to itself: the default of FTDI's latency timer. */
const ADAPTER_LATENCY_MS = 16;

/** Bounds when bytes came in on a port. While this process is held up they pile up unseen, so the bounds widen. */
export function startReceptionClock(byteMs: number): { read(): Reception; stop(): void } {
  // A read takes a turn of the event loop to start and one to finish, so only an earlier look shows an empty port.
  const looks = [0, 0, 0].map(() => performance.now());
  const timer = setInterval(() => {
    looks.shift();
    looks.push(performance.now());
  }, LOOK_MS).unref();
  return {
    read: () => ({
      notBeforeMs: (looks[0] ?? 0) - ADAPTER_LATENCY_MS,
      notAfterMs: performance.now(),
      byteMs,
    }),
    stop: () => clearInterval(timer),
  };
}
