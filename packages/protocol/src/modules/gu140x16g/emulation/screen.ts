import { createPicture, type Picture } from '../../../picture.ts';
import type { Area } from '../image.ts';
import { HEIGHT, WIDTH } from '../spec.ts';

interface Written extends Area {
  readonly character: string;
}

const covers = (outer: Area, inner: Area): boolean =>
  outer.x1 <= inner.x1 && outer.y1 <= inner.y1 && outer.x2 >= inner.x2 && outer.y2 >= inner.y2;
const overlap = (a: Area, b: Area): boolean => a.x1 <= b.x2 && b.x1 <= a.x2 && a.y1 <= b.y2 && b.y1 <= a.y2;

/** The dots that both modes draw on, and which ROM characters they show. */
export class Screen {
  readonly picture: Picture = createPicture(WIDTH, HEIGHT);
  showsStandIns = false;
  #written: Written[] = [];

  clear(): void {
    this.picture.dots.fill(0);
    this.#written = [];
    this.showsStandIns = false;
  }

  /** `lit` decides each dot of the area that is on the screen. */
  paint({ x1, y1, x2, y2 }: Area, lit: (x: number, y: number, wasLit: boolean) => boolean): void {
    const { dots } = this.picture;
    for (let y = Math.max(y1, 0); y <= Math.min(y2, HEIGHT - 1); y++) {
      for (let x = x1; x <= Math.min(x2, WIDTH - 1); x++) {
        dots[y * WIDTH + x] = lit(x, y, dots[y * WIDTH + x] !== 0) ? 255 : 0;
      }
    }
  }

  /** Characters wholly inside the area no longer count as text. */
  forgetText(area: Area): void {
    this.#written = this.#written.filter((cell) => !covers(area, cell));
  }

  /** Overwrites the cell, with the glyph at its top left. */
  write(cell: Area, glyph: Picture, character: string): void {
    const { x1, y1, x2, y2 } = cell;
    const { dots } = this.picture;
    const across = Math.min(x2, WIDTH - 1) - x1 + 1;
    for (let y = Math.max(y1, 0); y <= Math.min(y2, HEIGHT - 1); y++) {
      const from = (y - y1) * glyph.width;
      for (let x = 0; x < across; x++)
        dots[y * WIDTH + x1 + x] = x < glyph.width && glyph.dots[from + x] ? 255 : 0;
    }
    const written = this.#written;
    let kept = 0;
    for (const other of written) if (!overlap(cell, other)) written[kept++] = other;
    if (x1 < WIDTH && y2 >= 0) written[kept++] = { x1, y1, x2, y2, character };
    if (written.length > kept) written.length = kept;
  }

  /** A line for each row that characters start on. A gap reads as the spaces that would fill it. */
  text(): string[] {
    const tops = [...new Set(this.#written.map(({ y1 }) => y1))].sort((a, b) => a - b);
    return tops.map((top) => {
      let [line, end] = ['', 0];
      for (const { x1, x2, character } of this.#written
        .filter(({ y1 }) => y1 === top)
        .sort((a, b) => a.x1 - b.x1)) {
        line += ' '.repeat(Math.round((x1 - end) / (x2 - x1 + 1))) + character;
        end = x2 + 1;
      }
      return line.trimEnd();
    });
  }
}
