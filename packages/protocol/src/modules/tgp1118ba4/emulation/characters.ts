import { standInFont } from '../../../glyphs/index.ts';
import { characterOf } from '../charset.ts';
import { CELLS, PAGE_BYTES, PAGES, ROWS, WIDTH } from '../spec.ts';
import { store } from './memory.ts';
import {
  hostBuffer,
  moveAddress,
  pagesInUse,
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

/** 6.0. */
export function writeCharacter(state: State, code: number): void {
  const { characterMode, address: start } = state;
  const buffer = hostBuffer(state);
  const columns = glyphColumns(characterMode, code);
  const rows = CELLS[characterMode.size].height / 8;
  const litPages = (characterMode.luminance * PAGES) / 100;
  const pageCount = pagesInUse(state, buffer).length;
  const bytes: [number, number][] = [];
  columns.forEach((column, x) => {
    for (let row = 0; row < rows; row++) {
      const address = (moveAddress(start, x, rows) + row * WIDTH) % PAGE_BYTES;
      const data = (column >> (8 * row)) & 0xff;
      for (let page = 0; page < pageCount; page++) store(state, page, address, page < litPages ? data : 0);
      bytes.push([address, buffer.pages[0]?.[address] ?? 0]);
    }
  });
  const width = columns.length;
  buffer.characters = buffer.characters.filter(({ address }) => address < start || address >= start + width);
  buffer.characters.push({ character: characterOf(code) ?? '\ufffd', address: start, width, bytes });
  state.address = moveAddress(start, state.control.decrement ? -width : width, rows);
}

const intactCharacters = ({ characters, pages }: DisplayBuffer): WrittenCharacter[] =>
  characters.filter(({ bytes }) => bytes.every(([address, byte]) => pages[0]?.[address] === byte));

/** A line for each row in which characters start that nothing has drawn over. A gap reads as one space. */
export function shownText(state: State): string[] {
  const lines = new Array<string>(ROWS).fill('');
  const written = intactCharacters(shownBuffer(state)).sort((a, b) => a.address - b.address);
  let end = 0;
  for (const { character, address, width } of written) {
    const row = Math.floor(address / WIDTH);
    const line = lines[row] ?? '';
    lines[row] = line + (line !== '' && address > end ? ' ' : '') + character;
    end = address + width;
  }
  return lines.map((line) => line.trimEnd()).filter((line) => line !== '');
}
