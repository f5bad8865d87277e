import { createPicture, standInFont, vfm204, vfm204Cells, type Picture } from '@vfd-studio/protocol';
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

/** A ROM code, or a user character's eight rows joined by commas. */
export type Cell = number | string;

const [COLUMNS, ROWS, WIDTH, HEIGHT] = [20, 4, 5, 8];
const [BLANK, FULL] = [0x20, 0xff];

const grid = (cellAt: (column: number, row: number) => Cell): Cell[] =>
  Array.from({ length: COLUMNS * ROWS }, (_, at) => cellAt(at % COLUMNS, Math.floor(at / COLUMNS)));

const text = (lines: readonly string[]): Cell[] =>
  grid((column, row) => lines[row]?.codePointAt(column) ?? BLANK);

const drawn = (isLit: (x: number, y: number) => boolean): Cell[] =>
  grid((column, row) => {
    const rows = Array.from({ length: HEIGHT }, (_, y) =>
      [0, 1, 2, 3, 4].reduce((bits, x) => 2 * bits + Number(isLit(column * WIDTH + x, row * HEIGHT + y)), 0),
    );
    if (rows.every((bits) => bits === 0)) return BLANK;
    return rows.every((bits) => bits === 0x1f) ? FULL : rows.join();
  });

/** A workload's frames for a character module: ROM text, and user characters for bars and the sprite. */
export function cellWorkload(workload: Workload): Cell[][] {
  const random = seededRandom();
  const nextBars = spectrumBars(COLUMNS);
  const screens: Record<Workload, (index: number) => Cell[]> = {
    clock: (second) => text(['', `      ${timeAt(second)}`, '', '  Monday 14 March']),
    ticker: (step) => text(['Travel news', '', '', (NEWS + NEWS).slice(step % NEWS.length)]),
    spectrum() {
      const bars = nextBars();
      return drawn(
        (x, y) => ROWS * HEIGHT - y <= Math.ceil((bars[Math.floor(x / WIDTH)] ?? 0) * ROWS * HEIGHT),
      );
    },
    progress: (percent) => [
      ...text(['', `Copying ${String(percent).padStart(3)}%`]).slice(0, 2 * COLUMNS),
      ...drawn((x, y) => y < HEIGHT && x < percent).slice(0, 2 * COLUMNS),
    ],
    sprite: (step) => drawn((x, y) => isSpriteLit(x - bounce(2 * step, 92), y - bounce(step, 24), 8)),
    menu: (index) => text(menuPage(index)),
    noise: () => grid(() => 0x41 + Math.floor(random() * 26)),
  };
  return framesOf(workload, screens[workload]);
}

const romGlyph = (code: number): Picture | undefined =>
  standInFont('5x8').glyph(vfm204.charset.characterOf(code, '5x8') ?? '');

/** The dots that these cells should light. */
export function cellsPicture(cells: readonly Cell[]): Picture {
  const picture = createPicture(COLUMNS * WIDTH, ROWS * HEIGHT);
  cells.forEach((cell, at) => {
    const rows = typeof cell === 'string' ? cell.split(',').map(Number) : [];
    const glyph = typeof cell === 'number' ? romGlyph(cell) : undefined;
    for (let dot = 0; dot < WIDTH * HEIGHT; dot++) {
      const [x, y] = [dot % WIDTH, Math.floor(dot / WIDTH)];
      if (cell !== FULL && !glyph?.dots[dot] && !((rows[y] ?? 0) & (0x10 >> x))) continue;
      picture.dots[(Math.floor(at / COLUMNS) * HEIGHT + y) * picture.width + (at % COLUMNS) * WIDTH + x] =
        255;
    }
  });
  return picture;
}

/** ROM codes by the cell that their dots make. The lowest code comes last, and wins. */
const ROM_CODES = new Map(
  Array.from({ length: FULL - BLANK }, (_, n) => FULL - n).map((code) => [
    vfm204Cells.fromPicture(cellsPicture([code]))[0],
    code,
  ]),
);

/** The cells of a picture that the module has shown. */
export const pictureCells = (picture: Picture): Cell[] =>
  vfm204Cells
    .fromPicture(picture)
    .map((cell) => (typeof cell === 'string' ? (ROM_CODES.get(cell) ?? cell) : cell));
