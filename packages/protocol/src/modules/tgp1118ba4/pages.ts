import { createPicture, LEVEL_VALUES, type Picture } from '../../picture.ts';
import { HEIGHT, PAGE_BYTES, PAGES, WIDTH } from './spec.ts';

/** 4.2. Row after row of vertical bytes, with B0 as the top dot. */
const addressOf = (dot: number): number => Math.floor(dot / WIDTH / 8) * WIDTH + (dot % WIDTH);
const bitOf = (dot: number): number => 1 << (Math.floor(dot / WIDTH) % 8);

/** 4.4. A dot of level n is set in the first n pages. */
export function packPages({ dots }: Picture): Uint8Array[] {
  return Array.from({ length: PAGES }, (_, index) => {
    const page = new Uint8Array(PAGE_BYTES);
    for (let dot = 0; dot < dots.length; dot++) {
      if (Math.round(((dots[dot] ?? 0) * PAGES) / 255) <= index) continue;
      const address = addressOf(dot);
      page[address] = (page[address] ?? 0) | bitOf(dot);
    }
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
