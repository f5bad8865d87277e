import { setTimeout as sleep } from 'node:timers/promises';
import { LOOK_AHEAD_FRAMES, type Picture } from '@vfd-studio/protocol';
import type { Frame } from './frames.ts';

/** A frame that is to be sent now. */
export interface DueFrame extends Frame {
  readonly untilMs: number;
  readonly upcoming?: readonly Picture[];
}

/** Chooses each next frame by the time. On a file no time passes, so none is left out. */
export type Pace = (elapsedMs: () => number) => AsyncIterable<DueFrame> | Iterable<DueFrame>;

/** Time enough to decode a frame that is already in the pipe. */
const DECODING_MS = 20;

/** Leaves out a frame whose time is over, unless it is the last. */
export const knownFrames = (frames: readonly Frame[], loops: boolean): Pace =>
  function* (elapsedMs) {
    const count = loops ? Infinity : frames.length;
    let untilMs = 0;
    for (let index = 0; index < count; index++) {
      const frame = frames[index % frames.length];
      if (!frame) return;
      untilMs += frame.durationMs;
      if (frame.durationMs > 0 && index > 0 && index < count - 1 && untilMs <= elapsedMs()) continue;
      const upcoming = Array.from(
        { length: Math.min(LOOK_AHEAD_FRAMES, count - index - 1) },
        (_, ahead) => (frames[(index + 1 + ahead) % frames.length] ?? frame).picture,
      );
      yield { ...frame, untilMs, upcoming };
    }
  };

/** For a pipe at a set rate. A frame whose time is over is left out if the next one is there. */
export const timedFrames = (frames: AsyncIterable<Frame>): Pace =>
  async function* (elapsedMs) {
    const source = frames[Symbol.asyncIterator]();
    let [untilMs, freeAtMs] = [0, 0];
    for (let read = await source.next(); !read.done;) {
      const frame = read.value;
      const next = source.next();
      const following = next.then(({ done }) => !done).catch(() => false);
      untilMs += frame.durationMs;
      const isStale = untilMs <= freeAtMs && (await Promise.race([following, sleep(DECODING_MS, false)]));
      if (!isStale) {
        // After a pause in the pipe, the pace starts anew rather than rushing to catch up.
        if (elapsedMs() > untilMs + frame.durationMs) untilMs = elapsedMs() + frame.durationMs;
        yield { ...frame, untilMs };
        freeAtMs = elapsedMs();
      }
      read = await next;
    }
  };

/** For a pipe whose writer sets the pace. It is read while the link is busy, and only the latest frame is kept. */
export const latestFrames = (frames: AsyncIterable<Frame>): Pace =>
  async function* () {
    const pipe: { latest?: Frame; ended?: boolean; wake?: () => void } = {};
    const reading = (async () => {
      for await (const frame of frames) {
        pipe.latest = frame;
        pipe.wake?.();
      }
    })();
    const end = (): void => {
      pipe.ended = true;
      pipe.wake?.();
    };
    reading.then(end, end);
    while (pipe.latest || !pipe.ended) {
      const frame = pipe.latest;
      pipe.latest = undefined;
      if (frame) yield { ...frame, untilMs: 0 };
      else await new Promise<void>((resolve) => (pipe.wake = resolve));
    }
    await reading;
  };
