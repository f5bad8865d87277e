import { VfdError, type DisplayModule, type FramePlanner, type Step } from '@vfd-studio/protocol';
import type { Frame } from './frames.ts';
import type { Updates } from './perform.ts';

function planFrame(planner: FramePlanner, { name, picture }: Frame): Step[] {
  try {
    return planner.next(picture);
  } catch (error) {
    if (!(error instanceof VfdError)) throw error;
    throw new VfdError(error.kind, `${name} cannot be shown. ${error.message}`, error.remedy);
  }
}

/** Every frame is sent, so a link that is too slow stretches the animation. */
export function frameUpdates(module: DisplayModule, frames: AsyncIterable<Frame> | Iterable<Frame>): Updates {
  return async function* (elapsedMs) {
    const planner = module.createPlanner();
    let untilMs = 0;
    for await (const frame of frames) {
      // After a delay longer than the frame, the pace starts anew rather than rushing to catch up.
      if (elapsedMs() > untilMs + frame.durationMs) untilMs = elapsedMs();
      untilMs += frame.durationMs;
      yield { steps: planFrame(planner, frame), untilMs };
    }
  };
}

/** Reads all frames, so that one that the module cannot show is refused before a byte is sent. */
export async function checkedFrames(module: DisplayModule, source: AsyncIterable<Frame>): Promise<Frame[]> {
  const planner = module.createPlanner();
  const frames: Frame[] = [];
  for await (const frame of source) {
    planFrame(planner, frame);
    frames.push(frame);
  }
  return frames;
}

export function* endlessly(frames: readonly Frame[]): Generator<Frame> {
  for (;;) yield* frames;
}
