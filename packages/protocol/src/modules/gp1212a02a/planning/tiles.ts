import type { Gp1212a02aCommand } from '../commands.ts';
import type { FontId } from '../spec.ts';
import { addressOf, bytesIn, eachAddress, everyAddress, sizeOf } from './blocks.ts';
import { cellsOf, DARK, type Cell, type Grid } from './grids.ts';
import { GLYPH, PEN, priceOf } from './tariff.ts';

/** 4-5-4, for each size. */
export const SLOTS = 16;
/**
 * 4-5-4. A code that RAM holds already keeps its place in the queue, so the next new code could push a tile out.
 * Beside one unwanted character RAM may hold 15 of the placeholders' codes, and 16 more are sure to remove it.
 */
const PLACEHOLDERS = 2 * SLOTS - 1;
/** Both are among the half-width katakana, the least used codes. A dark cell is the ROM's space. */
const [FIRST_TILE, FIRST_PLACEHOLDER, SPACE] = [0xa1, 0xc1, 0x20];
/** Sightings count half after so many frames. */
const HALF_LIFE = 32;

interface Tile {
  readonly key: number;
  readonly data: Uint8Array;
}

export interface TilePlan {
  readonly commands: readonly Gp1212a02aCommand[];
  /** Without the definitions, which later frames pay for. */
  readonly cost: number;
  /** The changes that are left. */
  readonly marks: Uint8Array;
  /** Records that the commands were sent. */
  commit(): void;
}

/** User characters as a cache: a cell whose dots RAM holds is drawn for one byte. */
export class Tiles {
  /** By slot. A font is absent until its unknown characters were pushed out. */
  readonly #held = new Map<FontId, readonly Tile[]>();
  readonly #sightings = new Map<number, number>();
  #font?: FontId;
  #frames = 0;

  /** The bytes that it takes to fill so many slots of a grid's font. */
  outlay(grid: Grid, tiles: number): number {
    return (tiles + (this.#held.has(grid.font) ? 0 : PLACEHOLDERS)) * (GLYPH + sizeOf(grid));
  }

  plan(grid: Grid, wanted: Uint8Array, changed: Uint8Array): TilePlan | undefined {
    const { font } = grid;
    const cells = cellsOf(grid, wanted, changed);
    const before = this.#held.get(font);
    const tiles = this.#worthHolding(before ?? [], cells, wanted);
    const marks = changed.slice();
    const drawing = draw(tiles, cells, wanted, marks);
    if (drawing.length === 0) return undefined;
    if (font !== this.#font) drawing.unshift({ name: 'selectFont', font });

    const define = (code: number, data: Uint8Array): Gp1212a02aCommand => ({
      name: 'defineUserGlyph',
      size: font,
      code,
      data,
    });
    const placeholders = Array.from({ length: before ? 0 : PLACEHOLDERS }, (_, n) =>
      define(FIRST_PLACEHOLDER + n, new Uint8Array(sizeOf(grid))),
    );
    const definitions = tiles.flatMap((tile, slot) =>
      tile === before?.[slot] ? [] : define(FIRST_TILE + slot, tile.data.slice()),
    );
    return {
      commands: [...placeholders, ...definitions, ...drawing],
      cost: priceOf(drawing, 1),
      marks,
      commit: () => {
        this.#held.set(font, tiles);
        this.#font = font;
      },
    };
  }

  /** Dots that return take a free slot, or that of a tile seen less than half as often. */
  #worthHolding(held: readonly Tile[], cells: readonly Cell[], wanted: Uint8Array): Tile[] {
    const sightings = this.#sightings;
    if (++this.#frames % HALF_LIFE === 0) {
      for (const [key, count] of sightings) {
        if (count > 1) sightings.set(key, count >> 1);
        else sightings.delete(key);
      }
    }
    const seen = ({ key }: Tile | Cell): number => sightings.get(key) ?? 0;
    const needed = cells.filter(({ key, changes }) => changes > 0 && key !== DARK);
    for (const cell of needed) sightings.set(cell.key, seen(cell) + 1);
    const tiles = [...held];
    for (const cell of needed.sort((a, b) => seen(b) - seen(a))) {
      if (seen(cell) < 2 || tiles.some(({ key }) => key === cell.key)) continue;
      const counts = tiles.map(seen);
      const least = Math.min(...counts);
      const isFull = tiles.length === SLOTS;
      if (isFull && seen(cell) <= 2 * least + 2) break;
      tiles[isFull ? counts.indexOf(least) : tiles.length] = { key: cell.key, data: bytesIn(wanted, cell) };
    }
    return tiles;
  }
}

/** Tiles are matched by their bytes, so two cells with one hash never show wrong dots. */
function codeOf(tiles: readonly Tile[], cell: Cell, wanted: Uint8Array): number | undefined {
  if (cell.key === DARK) return SPACE;
  const slot = tiles.findIndex(({ key }) => key === cell.key);
  const data = tiles[slot]?.data;
  let n = 0;
  return data && everyAddress(cell, (at) => wanted[at] === data[n++]) ? FIRST_TILE + slot : undefined;
}

/** Writes the changed cells that have a code, and clears their marks. */
function draw(
  tiles: readonly Tile[],
  cells: readonly Cell[],
  wanted: Uint8Array,
  marks: Uint8Array,
): Gp1212a02aCommand[] {
  const commands: Gp1212a02aCommand[] = [];
  /** The codes of the unchanged cells since the pen, while writing them is cheaper than moving it. */
  let bridge: number[] | undefined;
  cells.forEach((cell, n) => {
    if (cell.row !== cells[n - 1]?.row || (bridge?.length ?? 0) >= PEN) bridge = undefined;
    const code = bridge || cell.changes > 0 ? codeOf(tiles, cell, wanted) : undefined;
    if (code === undefined) bridge = undefined;
    else if (cell.changes === 0) bridge?.push(code);
    else {
      if (!bridge) commands.push({ name: 'setCharacterAddress', memory: 'window', address: addressOf(cell) });
      for (const one of [...(bridge ?? []), code]) commands.push({ name: 'character', code: one });
      eachAddress(cell, (at) => (marks[at] = 0));
      bridge = [];
    }
  });
  return commands;
}
