import { standInFont } from '../../../glyphs/index.ts';
import { characterOf } from '../charset.ts';
import { CELLS, PAGE_BYTES, PAGES, ROWS, WIDTH } from '../spec.ts';
import { COMBINE } from './memory.ts';
import {
  hostBuffer,
  moveAddress,
  noCharacters,
  writtenIn,
  shownBuffer,
  type DisplayBuffer,
  type State,
  type WrittenCharacter,
} from './state.ts';

const KERNED_SPACE_COLUMNS = 3;

/** A glyph and its spacing as columns of 8 or 16 bits, bit 0 on top. A code that the table does not tell is a block. */
function glyphColumns({ size, kerning }: State['characterMode'], code: number): number[] {
  const { id, width, height } = CELLS[size];
  const scale = height / 8;
  const dots = standInFont(id).glyph(characterOf(code) ?? '█')?.dots;
  const columns = Array.from({ length: width - scale }, (_, x) => {
    let column = 0;
    for (let y = 0; y < height; y++) if (dots?.[y * width + x]) column |= 1 << y;
    return column;
  });
  const first = columns.findIndex(Boolean);
  const end = columns.length - [...columns].reverse().findIndex(Boolean);
  const kerned = first < 0 ? columns.slice(0, KERNED_SPACE_COLUMNS * scale) : columns.slice(first, end);
  return [...(kerning ? kerned : columns), ...new Array<number>(scale).fill(0)];
}

const knownColumns = new Map<number, readonly number[]>();

function columnsOf(mode: State['characterMode'], code: number, rows: number): readonly number[] {
  const key = code * 8 + rows * 2 + Number(mode.kerning);
  let columns = knownColumns.get(key);
  if (!columns) knownColumns.set(key, (columns = glyphColumns(mode, code)));
  return columns;
}

/** 6.0. */
export function writeCharacter(state: State, code: number): void {
  const { characterMode, address: start } = state;
  const buffer = hostBuffer(state);
  if (buffer.characters.length === 0) buffer.characters = noCharacters();
  const { pages, characters } = buffer;
  const rows = CELLS[characterMode.size].height / 8;
  const columns = columnsOf(characterMode, code, rows);
  const width = columns.length;
  const litPages = (characterMode.luminance * PAGES) / 100;
  const pageCount = state.control.grayscale ? PAGES : 1;
  const combine = COMBINE[state.writeMode];
  const bytes = new Array<number>(width * rows);
  for (let x = 0; x < width; x++) {
    const top = rows === 1 ? start + x : moveAddress(start, x, rows);
    for (let row = 0; row < rows; row++) {
      const address = (top + row * WIDTH) % PAGE_BYTES;
      const data = ((columns[x] ?? 0) >> (8 * row)) & 0xff;
      for (let index = 0; index < pageCount; index++) {
        const page = pages[index];
        if (page) page[address] = combine(index < litPages ? data : 0, page[address] ?? 0);
      }
      bytes[x * rows + row] = (address << 8) | (pages[0]?.[address] ?? 0);
    }
  }
  for (let at = Math.min(start + width, PAGE_BYTES) - 1; at > start; at--) characters[at] = undefined;
  characters[start] = { character: characterOf(code) ?? '\ufffd', address: start, width, bytes };
  state.address = moveAddress(start, state.control.decrement ? -width : width, rows);
}

const intactCharacters = (buffer: DisplayBuffer): WrittenCharacter[] =>
  writtenIn(buffer).filter(({ bytes }) =>
    bytes.every((placed) => buffer.pages[0]?.[placed >> 8] === (placed & 0xff)),
  );

/** A line for each row in which characters start that nothing has drawn over. A gap reads as one space. */
export function shownText(state: State): string[] {
  const lines = new Array<string>(ROWS).fill('');
  const written = intactCharacters(shownBuffer(state));
  let end = 0;
  for (const { character, address, width } of written) {
    const row = Math.floor(address / WIDTH);
    const line = lines[row] ?? '';
    lines[row] = line + (line !== '' && address > end ? ' ' : '') + character;
    end = address + width;
  }
  return lines.map((line) => line.trimEnd()).filter((line) => line !== '');
}
