import { createPicture, LEVEL_VALUES, type Picture } from '../../picture.ts';
import { HEIGHT, PAGE_BYTES, PAGES, WIDTH } from './spec.ts';

/** 4.2. Row after row of vertical bytes, with B0 as the top dot. */
const addressOf = (dot: number): number => Math.floor(dot / WIDTH / 8) * WIDTH + (dot % WIDTH);
const bitOf = (dot: number): number => 1 << (Math.floor(dot / WIDTH) % 8);

/** For each value of a dot, bit 0 of one byte for every page that it is set in. */
const PAGE_BITS = Int32Array.from(
  { length: 256 },
  (_, value) => (256 ** Math.round((value * PAGES) / 255) - 1) / 255,
);

/** 4.4. A dot of level n is set in the first n pages. */
export function packPages({ dots }: Picture): Uint8Array[] {
  const words = new Int32Array(PAGE_BYTES);
  for (let y = 0; y < HEIGHT; y++) {
    const row = (y >> 3) * WIDTH;
    for (let x = 0; x < WIDTH; x++) {
      const value = dots[y * WIDTH + x];
      if (value) words[row + x] = (words[row + x] ?? 0) | ((PAGE_BITS[value] ?? 0) << (y & 7));
    }
  }
  return Array.from({ length: PAGES }, (_, index) => {
    const page = new Uint8Array(PAGE_BYTES);
    for (let at = 0; at < PAGE_BYTES; at++) page[at] = (words[at] ?? 0) >> (8 * index);
    return page;
  });
}

/** 4.3 and 4.4: one page in monochrome, or four in grayscale. */
export function unpackPages(pages: readonly Uint8Array[]): Picture {
  const picture = createPicture(WIDTH, HEIGHT);
  for (let dot = 0; dot < picture.dots.length; dot++) {
    const address = addressOf(dot);
    const bit = bitOf(dot);
    let count = 0;
    for (const page of pages) if ((page[address] ?? 0) & bit) count++;
    picture.dots[dot] = LEVEL_VALUES[(count * PAGES) / pages.length] ?? 0;
  }
  return picture;
}
