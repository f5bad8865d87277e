import { EXECUTION_MS } from '../execution-times.ts';
import { Draft, type Control } from './draft.ts';
import { levelsOf, nearestPages, type Levels, type Pages } from './levels.ts';
import { shiftChoices, shiftRows } from './shifts.ts';

export interface Target {
  readonly pages: Pages;
  readonly levels: Levels;
}

export interface BufferUpdate {
  readonly draft: Draft;
  /** What the buffer holds afterwards. */
  readonly pages: Pages;
}

/** A sender keeps the longer time in either mode. */
const INVERT_MS = EXECUTION_MS.grayscale.invert;

/** The quickest mix of invert, shifts, bytes and pages that brings the buffer named in `control` to `target`. */
export function updateBuffer(
  from: Draft,
  control: Control,
  held: Pages | undefined,
  target: Target,
): BufferUpdate {
  const written = (draft: Draft, before: Pages | undefined, pages: Pages): BufferUpdate => {
    const first = draft.control?.page ?? 0;
    pages.forEach((_, index) => {
      const page = (first + index) % pages.length;
      const data = pages[page];
      if (data) draft.writePage({ ...control, page }, before?.[page], data);
    });
    return { draft, pages };
  };
  let best = written(new Draft(from), held, target.pages);
  if (!held) return best;

  /** `prepare` adds what comes before the writes, and gives the pages that it leaves. */
  const consider = (prepare: (draft: Draft) => Pages): void => {
    const start = new Draft(from);
    const before = prepare(start);
    if (start.ms >= best.draft.ms) return;
    for (const pages of before.length > 1 ? nearestPages(before, target.levels) : [target.pages]) {
      const draft = new Draft(start);
      draft.commands.push(...start.commands);
      draft.ms = start.ms;
      written(draft, before, pages);
      if (draft.ms < best.draft.ms) best = { draft, pages };
    }
  };
  // Shifts and inverts act on every page, so any may stay selected.
  const anyPage = { ...control, page: control.grayscale ? (from.control?.page ?? 0) : 0 };
  if (held.length > 1) consider(() => held);
  for (const distances of shiftChoices(levelsOf(held), target.levels, held.length, from.byteMs)) {
    consider((draft) => {
      draft.select(anyPage);
      return shiftRows(draft, held, target.pages, distances);
    });
  }
  if (best.draft.ms > INVERT_MS) {
    consider((draft) => {
      draft.select(anyPage);
      draft.add({ name: 'invertScreen' }, 1, INVERT_MS);
      return held.map((page) => page.map((byte) => ~byte));
    });
  }
  return best;
}
