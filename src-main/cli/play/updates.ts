import {
  VfdError,
  type DisplayModule,
  type FramePlanner,
  type Picture,
  type Step,
} from '@vfd-studio/protocol';
import type { Frame } from './frames.ts';
import type { Pace } from './pace.ts';
import type { Updates } from './perform.ts';

function planFrame(planner: FramePlanner, { name, picture }: Frame, upcoming?: readonly Picture[]): Step[] {
  try {
    return planner.next(picture, upcoming);
  } catch (error) {
    if (!(error instanceof VfdError)) throw error;
    throw new VfdError(error.kind, `${name} cannot be shown. ${error.message}`, error.remedy);
  }
}

export function frameUpdates(module: DisplayModule, pace: Pace): Updates {
  return async function* (elapsedMs, link) {
    const planner = module.createPlanner(link, { ownsUserCharacters: true });
    for await (const frame of pace(elapsedMs))
      yield { steps: planFrame(planner, frame, frame.upcoming), untilMs: frame.untilMs };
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
