import { msg, type Words } from '@vfd-studio/protocol';

const BURST = 100;
const REFILL_MS = 60_000;
const MOST_REMEMBERED = 256;

export interface QuietNotes {
  /** Passes on a burst of notes, and after it one a minute. */
  readonly note: (words: Words) => void;
  /** Passes on a warning that has not been given before. */
  readonly once: (words: Words) => void;
  /** Says how many were left out, if any. */
  readonly flush: () => void;
}

/** Keeps a source that is wrong for months from filling a journal, or the memory. */
export function quietNotes(tell: (words: Words) => void, now = (): number => performance.now()): QuietNotes {
  const given = new Set<string>();
  let [allowed, countedAt, leftOut] = [BURST, now(), 0];
  function flush(): void {
    if (leftOut > 0) tell(msg`Messages left out, as too many came: ${leftOut}.`);
    leftOut = 0;
  }
  function note(words: Words): void {
    const time = now();
    allowed = Math.min(BURST, allowed + (time - countedAt) / REFILL_MS);
    countedAt = time;
    if (allowed < 1) return void leftOut++;
    allowed--;
    flush();
    tell(words);
  }
  function once(words: Words): void {
    if (given.has(String(words))) return;
    const [oldest = ''] = given;
    if (given.size === MOST_REMEMBERED) given.delete(oldest);
    given.add(String(words));
    note(words);
  }
  return { note, once, flush };
}
