import { standInFont } from '../../../glyphs/index.ts';
import { createPicture, type Picture } from '../../../picture.ts';
import { a00Character } from '../../../text/lcd-a00.ts';
import { shownAddress } from '../addresses.ts';
import { FULL_ROW, rowsOf } from '../cells.ts';
import { BLANK, FULL } from '../charset.ts';
import { CELL_HEIGHT, CELL_WIDTH, COLUMNS, FONT_ID, HEIGHT, ROWS, USER_CHARACTERS, WIDTH } from '../spec.ts';
import type { State } from './state.ts';

/** 7.5.4. */
const BLINK_MS = 1000;

/** 7.4: 08H to 0FH repeat 00H to 07H. */
const isUserCode = (code: number): boolean => code < 2 * USER_CHARACTERS;

interface ShownCell {
  readonly code: number;
  readonly hasCursor: boolean;
}

/** Row after row. */
function shownCells(state: State): ShownCell[] {
  return Array.from({ length: ROWS * COLUMNS }, (_, at) => {
    const address = shownAddress(Math.floor(at / COLUMNS), at % COLUMNS, state.lines, state.shifted);
    if (address === undefined || !state.display) return { code: BLANK, hasCursor: false };
    return { code: state.ddRam[address] ?? BLANK, hasCursor: !state.inCgRam && address === state.address };
  });
}

function glyphRows({ cgRam }: State, code: number): number[] {
  const start = (code % USER_CHARACTERS) * CELL_HEIGHT;
  if (isUserCode(code)) return [...cgRam.subarray(start, start + CELL_HEIGHT)];
  const glyph = standInFont(FONT_ID).glyph(a00Character(code) ?? ' ');
  return rowsOf(glyph ?? createPicture(CELL_WIDTH, CELL_HEIGHT), 0, 0);
}

export function screenPicture(state: State, nowMs: number): Picture {
  const picture = createPicture(WIDTH, HEIGHT);
  shownCells(state).forEach(({ code, hasCursor }, at) => {
    const rows = glyphRows(state, code);
    if (hasCursor && state.cursor) rows[CELL_HEIGHT - 1] = FULL_ROW;
    if (hasCursor && state.blink && nowMs % BLINK_MS >= BLINK_MS / 2) rows.fill(FULL_ROW);
    const corner = Math.floor(at / COLUMNS) * CELL_HEIGHT * WIDTH + (at % COLUMNS) * CELL_WIDTH;
    rows.forEach((row, y) => {
      for (let x = 0; x < CELL_WIDTH; x++) if (row & (0x10 >> x)) picture.dots[corner + y * WIDTH + x] = 255;
    });
  });
  return picture;
}

/** DFH is a semi-voicing mark after ﾊ to ﾎ, and a degree sign anywhere else. */
const LONE_MARK = /(?<![ﾊ-ﾎ])ﾟ/g;

/** A user character or an unassigned code is no ROM text, and reads as a space. Blank ends are left off. */
export function screenText(state: State): string[] {
  const characters = shownCells(state).map(({ code }) => a00Character(code) ?? ' ');
  const lines = Array.from({ length: ROWS }, (_, row) =>
    characters
      .slice(row * COLUMNS, (row + 1) * COLUMNS)
      .join('')
      .replace(LONE_MARK, '°')
      .trimEnd(),
  );
  while (lines.at(-1) === '') lines.pop();
  return lines;
}

export const showsBlink = (state: State): boolean =>
  state.blink && shownCells(state).some(({ hasCursor }) => hasCursor);

export const showsRomGlyphs = (state: State): boolean =>
  shownCells(state).some(({ code }) => !isUserCode(code) && code !== BLANK && code !== FULL);
