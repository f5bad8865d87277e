import { DATA_MEMORY_BYTES, ROWS, WIDTH } from '../spec.ts';
import { addressOf, eachAddress, everyAddress, type Block } from './blocks.ts';
import { CHANGED, cheapestRuns, writesOf, type Write } from './runs.ts';
import type { Unit } from './tariff.ts';

export const COLUMNS = DATA_MEMORY_BYTES / ROWS;
/** Strips run from here to the end. Until one does, stills may use it all. */
export const FIRST_STRIP_COLUMN = COLUMNS - 3 * WIDTH;
/** A full memory is filled anew only after this many refusals with no recall, so a long loop keeps what fits. */
const PATIENCE = 64;

/** What data memory is known to hold. Pictures are found by their bytes, so overwriting one can never show wrong dots. */
export class DataMemory {
  stillColumns = COLUMNS;
  readonly #bytes = new Uint8Array(DATA_MEMORY_BYTES);
  readonly #known = new Uint8Array(DATA_MEMORY_BYTES);
  readonly #marks = new Uint8Array(DATA_MEMORY_BYTES);
  /** How often each value occurs. */
  readonly #counts = new Uint16Array(256);
  /** The first free column of each row. */
  readonly #free = new Uint16Array(ROWS);
  #refusals = 0;

  /** The address of a copy of the block, wholly inside the memory. */
  find(wanted: Uint8Array, block: Block): number | undefined {
    const [bytes, known, counts] = [this.#bytes, this.#known, this.#counts];
    let [anchor, rarest] = [0, Infinity];
    everyAddress(block, (at) => {
      const count = counts[wanted[at] ?? 0] ?? 0;
      // The unknown bytes are zero too, so zero is slow to search for.
      const rank = count > 0 && wanted[at] === 0 ? DATA_MEMORY_BYTES : count;
      if (rank < rarest) [anchor, rarest] = [at, rank];
      return count > 0;
    });
    const value = wanted[anchor] ?? 0;
    if (rarest === 0 || value === 0) return undefined;
    let [shift, miss] = [0, anchor];
    const matches = (at: number): boolean =>
      bytes[(miss = at) + shift] === wanted[at] && known[at + shift] === 1;
    for (let at = bytes.indexOf(value); at >= 0; at = bytes.indexOf(value, at + 1)) {
      shift = at - anchor;
      const address = addressOf(block) + shift;
      if (address < 0 || (address % ROWS) + block.rows > ROWS) continue;
      if (matches(miss) && everyAddress(block, matches)) return address;
    }
    return undefined;
  }

  /** The writes that make `place` hold the block of `source`. Nothing is recorded until `record`. */
  writes(source: Uint8Array, block: Block, place: Block, unit: Unit): Write[] {
    const shift = addressOf(place) - addressOf(block);
    eachAddress(place, (at) => {
      this.#marks[at] = this.#known[at] && this.#bytes[at] === source[at - shift] ? 0 : CHANGED;
    });
    return writesOf(cheapestRuns(this.#marks, place, unit, false), source, 'data', shift);
  }

  /** For a write that is planned, but may yet be given up. */
  forget({ address, direction, data }: Write): void {
    for (let n = 0, at = address; n < data.length; n++, at += direction === 'x' ? ROWS : 1) {
      const old = this.#bytes[at] ?? 0;
      if (this.#known[at]) this.#counts[old] = (this.#counts[old] ?? 0) - 1;
      this.#known[at] = 0;
    }
  }

  record(write: Write): void {
    const { address, direction, data } = write;
    this.forget(write);
    data.forEach((byte, n) => {
      const at = address + n * (direction === 'x' ? ROWS : 1);
      this.#counts[byte] = (this.#counts[byte] ?? 0) + 1;
      this.#bytes[at] = byte;
      this.#known[at] = 1;
    });
  }

  noteRecall(): void {
    this.#refusals = 0;
  }

  /** Takes room for a still of the block's size. */
  allocate({ width, rows }: Block): Block | undefined {
    if (this.#refusals > PATIENCE) {
      this.#free.fill(0);
      this.#refusals = 0;
    }
    let place: Block | undefined;
    for (let row = 0; row + rows <= ROWS; row++) {
      const x = Math.max(...this.#free.subarray(row, row + rows));
      if (x + width <= this.stillColumns && x < (place?.x ?? Infinity)) place = { x, row, width, rows };
    }
    if (place) this.#free.fill(place.x + width, place.row, place.row + rows);
    else this.#refusals++;
    return place;
  }
}
