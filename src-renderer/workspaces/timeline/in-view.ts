import type { Slot } from '@vfd-studio/design/draw';

/** Among more scenes than this, those too narrow to point at are drawn together. */
const MOST_BLOCKS = 60;
const NARROWEST_PX = 24;

export interface Stretch {
  readonly fromMs: number;
  readonly toMs: number;
}

interface InView {
  readonly near: Slot[];
  /** Those of `near` that get a block of their own. */
  readonly blocks: Slot[];
  /** Where the others are. */
  readonly crowds: Stretch[];
}

/** The selected scene always has its block, since it may be in the middle of a drag. */
export function inView(slots: readonly Slot[], view: Stretch, pxPerMs: number, selectedId: string): InView {
  // One more at each end, for Tab to move on to.
  const near = slots.filter(
    ({ scene }, index) =>
      scene.id === selectedId ||
      ((slots[index + 2]?.startMs ?? Infinity) >= view.fromMs &&
        (slots[index - 1]?.startMs ?? 0) <= view.toMs),
  );
  const blocks: Slot[] = [];
  const crowds: Stretch[] = [];
  for (const slot of near) {
    const { scene, startMs, durationMs } = slot;
    if (near.length <= MOST_BLOCKS || durationMs * pxPerMs >= NARROWEST_PX || scene.id === selectedId) {
      blocks.push(slot);
    } else {
      const joined = crowds.at(-1)?.toMs === startMs ? crowds.pop() : undefined;
      crowds.push({ fromMs: joined?.fromMs ?? startMs, toMs: startMs + durationMs });
    }
  }
  return { near, blocks, crowds };
}
