import { LOOK_AHEAD_FRAMES, type Picture } from '@vfd-studio/protocol';
import type { Project } from '../../model/schema.ts';
import { nextChangeMs } from '../../draw/timeline/changes.ts';
import { designAt } from '../../draw/timeline/design-at.ts';

/** Drawing more than this for one update would hold it up. */
const MOST_NEW_PICTURES = 8;

/** Gives the pictures that follow a time, and keeps them so that each is drawn once. */
export function createLookAhead(
  project: Project,
  mostNew = MOST_NEW_PICTURES,
): (ms: number, clock?: Date) => Picture[] {
  let ahead: { ms: number; picture: Picture }[] = [];
  let askedMs = 0;
  return (ms, clock) => {
    const clockAt = (at: number): Date | undefined => clock && new Date(clock.getTime() + at - ms);
    ahead = ms < askedMs ? [] : ahead.filter((one) => one.ms > ms);
    askedMs = ms;
    const wanted = Math.min(LOOK_AHEAD_FRAMES, ahead.length + mostNew);
    while (ahead.length < wanted) {
      const lastMs = ahead.at(-1)?.ms ?? ms;
      const nextMs = nextChangeMs(project, lastMs, clockAt(lastMs));
      if (nextMs === undefined) break;
      ahead.push({ ms: nextMs, picture: designAt(project, nextMs, clockAt(nextMs)).picture });
    }
    return ahead.map(({ picture }) => picture);
  };
}
