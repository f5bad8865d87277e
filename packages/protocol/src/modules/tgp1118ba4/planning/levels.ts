import { PAGE_BYTES, PAGES } from '../spec.ts';

/** One buffer's contents: four pages in grayscale, one in monochrome. */
export type Pages = readonly Uint8Array[];

/**
 * What eight dots look like, by address, whichever pages hold them (4.4). Byte n of a word has the dots that are
 * set in more than n pages.
 */
export type Levels = Int32Array;

const inEveryByte = (byte: number): number => Math.imul(byte, 0x01010101);

export function levelsOf(pages: Pages): Levels {
  const levels = new Int32Array(PAGE_BYTES);
  for (const page of pages) {
    for (let at = 0; at < PAGE_BYTES; at++) {
      const word = levels[at] ?? 0;
      levels[at] = word | (((word << 8) | 0xff) & inEveryByte(page[at] ?? 0));
    }
  }
  return levels;
}

export function sameLevels(a: Levels, b: Levels): boolean {
  for (let at = 0; at < PAGE_BYTES; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** Every choice of pages to write, the smallest first. */
const CHOICES = Array.from({ length: 2 ** PAGES - 1 }, (_, index) => {
  const all = Array.from({ length: PAGES }, (_, page) => page);
  const isWritten = (page: number): boolean => (((index + 1) >> page) & 1) === 1;
  return { written: all.filter(isWritten), kept: all.filter((page) => !isWritten(page)) };
}).sort((a, b) => a.written.length - b.written.length);
type Choice = (typeof CHOICES)[number];

/** The levels that the written pages must add to the kept ones, if they can. */
function remainder(held: Pages, at: number, wanted: number, { written, kept }: Choice): number | undefined {
  let rest = wanted;
  for (const page of kept) {
    const byte = held[page]?.[at] ?? 0;
    if (byte & ~rest) return undefined;
    const dots = inEveryByte(byte);
    rest = (rest & ~dots) | ((rest >>> 8) & dots);
  }
  return kept.length > 0 && rest >>> (8 * written.length) ? undefined : rest;
}

/** Grayscale pages that show `wanted`: one set that touches the fewest pages, and one the fewest bytes. */
export function nearestPages(held: Pages, wanted: Levels): Pages[] {
  const shown = levelsOf(held);
  const changed: number[] = [];
  for (let at = 0; at < PAGE_BYTES; at++) if (shown[at] !== wanted[at]) changed.push(at);
  const fewest = CHOICES.find((choice) =>
    changed.every((at) => remainder(held, at, wanted[at] ?? 0, choice) !== undefined),
  );
  const within = CHOICES.filter(({ written }) => written.every((page) => fewest?.written.includes(page)));
  return (within.length === CHOICES.length ? [CHOICES] : [within, CHOICES]).map((choices) => {
    const pages = held.map((page) => page.slice());
    for (const at of changed) {
      for (const choice of choices) {
        let rest = remainder(held, at, wanted[at] ?? 0, choice);
        if (rest === undefined) continue;
        for (const index of choice.written) {
          const page = pages[index];
          if (page) page[at] = rest;
          rest >>>= 8;
        }
        break;
      }
    }
    return pages;
  });
}
