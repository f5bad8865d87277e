import { standInFont } from '../../../glyphs/index.ts';
import { characterOf } from '../charset.ts';
import { CELLS, PAGE_BYTES, PAGES, ROWS, WIDTH } from '../spec.ts';
import { COMBINE } from './memory.ts';
import {
  hostBuffer,
  moveAddress,
  noCharacters,
  pagesInUse,
  writtenIn,
  shownBuffer,
  type CharacterAt,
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

interface Glyph {
  readonly character: string;
  readonly columns: readonly number[];
  readonly rows: number;
  readonly isKnown: boolean;
  /** Where it overwrote its place, and so left its own columns. */
  readonly plainAt: CharacterAt;
}

const knownGlyphs: (Glyph | undefined)[] = new Array<undefined>(0x400).fill(undefined);

const below = (address: number): number => (address + WIDTH) % PAGE_BYTES;

function createGlyph(mode: State['characterMode'], code: number): Glyph {
  const character = characterOf(code) ?? '\ufffd';
  const columns = glyphColumns(mode, code);
  const rows = CELLS[mode.size].height / 8;
  const plainAt: CharacterAt = (address) => {
    const bytes = columns.flatMap((column, x) => {
      const top = moveAddress(address, x, rows);
      return [(top << 8) | (column & 0xff), (below(top) << 8) | (column >> 8)].slice(0, rows);
    });
    return { character, address, width: columns.length, bytes };
  };
  return { character, columns, rows, isKnown: characterOf(code) !== undefined, plainAt };
}

function glyphOf(mode: State['characterMode'], code: number): Glyph {
  const key = code * 4 + (mode.size === '5x7' ? 0 : 2) + (mode.kerning ? 1 : 0);
  return (knownGlyphs[key] ??= createGlyph(mode, code));
}

function drawPlain(page: Uint8Array, glyph: Glyph, start: number): CharacterAt {
  const { columns, rows } = glyph;
  const toEdge = WIDTH - (start % WIDTH);
  let top = start;
  let bottom = below(top);
  for (let x = 0; x < columns.length; x++) {
    if (x === toEdge) {
      top = moveAddress(start, x, rows);
      bottom = below(top);
    }
    const column = columns[x] ?? 0;
    page[top++] = column;
    if (rows > 1) page[bottom++] = column >> 8;
  }
  return glyph.plainAt;
}

function drawCombined(state: State, { character, columns, rows }: Glyph): CharacterAt {
  const { characterMode, address: start } = state;
  const pages = pagesInUse(state, hostBuffer(state));
  const litPages = (characterMode.luminance * PAGES) / 100;
  const combine = COMBINE[state.writeMode];
  const bytes: number[] = [];
  columns.forEach((column, x) => {
    for (let row = 0; row < rows; row++) {
      const address = (moveAddress(start, x, rows) + row * WIDTH) % PAGE_BYTES;
      const data = (column >> (8 * row)) & 0xff;
      pages.forEach(
        (page, index) => (page[address] = combine(index < litPages ? data : 0, page[address] ?? 0)),
      );
      bytes.push((address << 8) | (pages[0]?.[address] ?? 0));
    }
  });
  return (address) => ({ character, address, width: columns.length, bytes });
}

/** 6.0. False where a block stands in for a glyph that is not known. */
export function writeCharacter(state: State, code: number): boolean {
  const { characterMode, control, address: start } = state;
  const buffer = hostBuffer(state);
  const glyph = glyphOf(characterMode, code);
  const width = glyph.columns.length;
  const page = buffer.pages[0];
  const isPlain = !control.grayscale && state.writeMode === 'overwrite' && characterMode.luminance > 0;
  if (buffer.characters.length === 0) buffer.characters = noCharacters();
  const { characters } = buffer;
  for (let at = Math.min(start + width, PAGE_BYTES) - 1; at > start; at--) characters[at] = undefined;
  characters[start] = isPlain && page ? drawPlain(page, glyph, start) : drawCombined(state, glyph);
  state.address = moveAddress(start, control.decrement ? -width : width, glyph.rows);
  return glyph.isKnown;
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
