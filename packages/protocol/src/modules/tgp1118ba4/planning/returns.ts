import type { Picture } from '../../../picture.ts';
import { packPages } from '../pages.ts';
import { levelsOf, sameLevels, type Levels, type Pages } from './levels.ts';

/** A frame is in sight many times before it shows. One that has changed since can only spoil a guess. */
const known = new WeakMap<Picture, Levels>();

function lookOf(frame: Picture): Levels {
  const levels = known.get(frame) ?? levelsOf(packPages(frame));
  known.set(frame, levels);
  return levels;
}

/** 4.3. A monochrome dot is as bright as one that is set in every page. */
const lookOfBuffer = (pages: Pages): Levels =>
  pages.length > 1 ? levelsOf(pages) : levelsOf(pages).map((byte) => Math.imul(byte, 0x01010101));

/** The buffer whose contents are the first to be wanted again, if either's are. */
export function firstToReturn(
  buffers: { readonly shown: Pages; readonly hidden?: Pages },
  upcoming: readonly Picture[],
): 'shown' | 'hidden' | undefined {
  if (upcoming.length === 0) return undefined;
  const [shown, hidden] = [lookOfBuffer(buffers.shown), buffers.hidden && lookOfBuffer(buffers.hidden)];
  for (const frame of upcoming) {
    if (sameLevels(lookOf(frame), shown)) return 'shown';
    if (hidden && sameLevels(lookOf(frame), hidden)) return 'hidden';
  }
  return undefined;
}
