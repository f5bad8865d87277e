import type { LinkCost, Step } from '@vfd-studio/protocol';
import type { Player } from './players.ts';

const TURN_MS = 20;

/** Motion that only this computer can give a display. */
export interface Show {
  readonly open: (link: LinkCost) => Player;
  /** Absent: the time since the show began. */
  readonly clock?: () => number;
}

/**
 * Plays a show on a device until nothing more will change.
 * Each update waits for the one before, so a slow link skips pictures and keeps the pace.
 */
export async function perform(
  { open, clock }: Show,
  link: LinkCost,
  send: (steps: readonly Step[]) => Promise<void>,
  stop: AbortSignal,
): Promise<void> {
  const player = open(link);
  const began = performance.now();
  while (!stop.aborted) {
    const { steps, nextMs } = player(clock?.() ?? performance.now() - began);
    if (steps.length > 0) await send(steps);
    if (nextMs === undefined) return;
    await new Promise((resume) => setTimeout(resume, TURN_MS));
  }
}
