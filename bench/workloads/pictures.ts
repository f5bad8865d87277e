import { createPicture, standInFont, type ModuleSpec, type Picture } from '@vfd-studio/protocol';
import {
  bounce,
  framesOf,
  isSpriteLit,
  menuPage,
  NEWS,
  seededRandom,
  spectrumBars,
  timeAt,
  type Workload,
} from './content.ts';

type Area = readonly [left: number, top: number, width: number, height: number];

function paint(on: Picture, area: Area, isLit: (x: number, y: number) => unknown = () => true): void {
  const [left, top, width, height] = area;
  for (let y = Math.max(0, -top); y < Math.min(height, on.height - top); y++) {
    for (let x = Math.max(0, -left); x < Math.min(width, on.width - left); x++) {
      if (isLit(x, y)) on.dots[(top + y) * on.width + left + x] = 255;
    }
  }
}

function write(on: Picture, text: string, fontId: string, start: number, top: number): void {
  let left = start;
  for (const character of text) {
    const glyph = standInFont(fontId).glyph(character);
    if (!glyph) throw new Error(`The ${fontId} font has no "${character}".`);
    paint(on, [left, top, glyph.width, glyph.height], (x, y) => glyph.dots[y * glyph.width + x]);
    left += glyph.width;
  }
}

/** A workload's frames for a graphic module, in monochrome. */
export function pictureWorkload(workload: Workload, { width, height }: ModuleSpec): Picture[] {
  const isTall = height >= 64;
  const random = seededRandom();
  const nextBars = spectrumBars(Math.floor(width / 8));
  const painters: Record<Workload, (on: Picture, index: number) => void> = {
    clock(on, second) {
      const digit = isTall ? width / 16 : 8;
      write(on, timeAt(second), `${digit}x${2 * digit}`, (width - 8 * digit) / 2, height / 2 - digit);
      if (isTall) write(on, 'Monday 14 March', '6x8', (width - 90) / 2, 56);
    },
    ticker(on, column) {
      if (isTall) write(on, 'Travel news', '8x16', 0, 0);
      write(on, NEWS, '8x16', -column, height - 16);
    },
    spectrum(on) {
      nextBars().forEach((bar, at) => {
        const dots = Math.ceil(bar * height);
        paint(on, [at * 8, height - dots, 6, dots]);
      });
    },
    progress(on, percent) {
      const [top, tall, wide] = [isTall ? 36 : 9, isTall ? 14 : 7, width - 8];
      write(on, `Copying ${String(percent).padStart(3)}%`, isTall ? '8x16' : '6x8', 4, isTall ? 16 : 0);
      paint(on, [4, top, wide, tall], (x, y) => x % (wide - 1) === 0 || y % (tall - 1) === 0);
      paint(on, [6, top + 2, Math.round(((wide - 4) * percent) / 100), tall - 4]);
    },
    sprite(on, step) {
      const size = isTall ? 16 : 8;
      const area = [bounce(2 * step, width - size), bounce(step, height - size), size, size] as const;
      paint(on, area, (x, y) => isSpriteLit(x, y, size));
    },
    menu(on, index) {
      menuPage(index).forEach((line, row) =>
        write(on, line, isTall ? '8x16' : '6x8', row === 0 ? 0 : 8, row * (isTall ? 16 : 8)),
      );
    },
    noise: (on) => paint(on, [0, 0, width, height], () => random() < 0.5),
  };
  return framesOf(workload, (index) => {
    const picture = createPicture(width, height);
    painters[workload](picture, index);
    return picture;
  });
}
