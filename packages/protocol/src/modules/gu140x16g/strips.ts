import type { Gu140x16gCommand } from './commands.ts';
import { HEIGHT, WIDTH } from './spec.ts';

/** The screen as one word a column, with the top dot in bit 15. */
export type Columns = Uint16Array;
export const ALL_ROWS = 0xffff;
export const BANDS = [0xff00, 0x00ff] as const;

/** Times on the link: an area command, an image without its data, and a byte of data. */
export interface Prices {
  readonly areaMs: number;
  readonly imageMs: number;
  readonly dataMs: number;
}

type Way = 'fill' | 'clear' | 'invert' | 'image';

const topOf = (rows: number): number => Math.clz32(rows) - HEIGHT;
/** These rows and all between them. */
const spanOf = (rows: number): number => (ALL_ROWS >> topOf(rows)) & -(rows & -rows);
const fitsOneImage = (rows: number): boolean => rows < (rows & -rows) << 8;

/** `V` images of eight rows, the form in which the datasheet and a driver proven on hardware agree. */
function images(wanted: Columns, x1: number, x2: number, rows: number): Gu140x16gCommand[] {
  const tops =
    rows & BANDS[0] ? (rows & BANDS[1] ? (fitsOneImage(rows) ? [topOf(rows)] : [0, 8]) : [0]) : [8];
  return tops.map((y1) => {
    const data = Uint8Array.from(wanted.subarray(x1, x2 + 1), (column) => column >> (8 - y1));
    return { name: 'writeImage', x1, y1, x2, y2: y1 + 7, order: 'V', data };
  });
}

/**
 * The quickest way to mend the rows in `mask`, by dynamic programming: they are cut into strips of columns, and
 * each strip is filled, cleared, inverted or sent as images.
 */
export function mendStrips(
  shown: Columns,
  wanted: Columns,
  mask: number,
  prices: Prices,
): Gu140x16gCommand[] {
  const wrong = shown.map((column, x) => (column ^ (wanted[x] ?? 0)) & mask);
  /** By the count of columns that are done. */
  const leastMs = new Float64Array(WIDTH + 1);
  const last: ({ x1: number; rows: number; way: Way } | undefined)[] = [];
  for (let x2 = 0; x2 < WIDTH; x2++) {
    let least = wrong[x2] ? Infinity : (leastMs[x2] ?? 0);
    let [rows, lit, dark, flipped] = [0, ALL_ROWS, ALL_ROWS, ALL_ROWS];
    for (let x1 = x2; x1 >= 0 && wrong[x2]; x1--) {
      const changed = wrong[x1] ?? 0;
      rows |= changed;
      flipped &= changed;
      lit &= wanted[x1] ?? 0;
      dark &= ~(wanted[x1] ?? 0);
      if (!changed) continue;
      const span = spanOf(rows);
      let way: Way = 'image';
      let ms = (prices.imageMs + (x2 - x1 + 1) * prices.dataMs) * (fitsOneImage(rows) ? 1 : 2);
      const area = !(span & ~lit)
        ? 'fill'
        : !(span & ~dark)
          ? 'clear'
          : !(span & ~flipped)
            ? 'invert'
            : undefined;
      if (area && prices.areaMs < ms) [way, ms] = [area, prices.areaMs];
      ms += leastMs[x1] ?? 0;
      if (ms >= least) continue;
      least = ms;
      last[x2] = { x1, rows, way };
    }
    leastMs[x2 + 1] = least;
  }
  const commands: Gu140x16gCommand[] = [];
  for (let x2 = WIDTH - 1; x2 >= 0; x2--) {
    const strip = last[x2];
    if (!strip) continue;
    const { x1, rows, way } = strip;
    if (way === 'image') commands.unshift(...images(wanted, x1, x2, rows));
    else
      commands.unshift({ name: 'drawArea', x1, y1: topOf(rows), x2, y2: topOf(rows & -rows), action: way });
    x2 = x1;
  }
  return commands;
}
