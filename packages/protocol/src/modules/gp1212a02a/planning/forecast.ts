import { packColumns } from '../../../columns.ts';
import type { Picture } from '../../../picture.ts';
import { HEIGHT, WIDTH } from '../spec.ts';
import { eachAddress, everyAddress, type Block } from './blocks.ts';

const MOST_AHEAD = 32;
const MOST_REMEMBERED = 4096;
/** Packing is most of what looking ahead costs, so a long hint is taken in over several frames. */
const MOST_PACKED_A_FRAME = 4;
/** How many more returns to expect for each one seen. */
const RETURNS_PER_SIGHTING = 3;

/** Guesses what will be shown again. A wrong guess costs bytes, never dots. */
export class Forecast {
  ahead: Uint8Array[] = [];
  readonly #packed = new WeakMap<Picture, Uint8Array>();
  #sightings = new Map<number, number>();
  #older = new Map<number, number>();
  readonly #seenNow = new Set<number>();

  startFrame(upcoming: readonly Picture[]): void {
    for (const key of this.#seenNow) this.#sightings.set(key, this.#timesSeen(key) + 1);
    this.#seenNow.clear();
    if (this.#sightings.size > MOST_REMEMBERED) [this.#older, this.#sightings] = [this.#sightings, new Map()];
    this.ahead = [];
    let packs = 0;
    for (const picture of upcoming.slice(0, MOST_AHEAD)) {
      if (picture.width !== WIDTH || picture.height !== HEIGHT) break;
      if (!this.#packed.has(picture) && packs++ === MOST_PACKED_A_FRAME) break;
      const bytes = this.#packed.get(picture) ?? packColumns(picture);
      this.#packed.set(picture, bytes);
      this.ahead.push(bytes);
    }
  }

  /** How often the block's dots are likely to be needed again. It also notes that they were needed now. */
  returns(wanted: Uint8Array, block: Block): number {
    let key = block.rows;
    eachAddress(block, (at) => (key = Math.imul(key ^ (wanted[at] ?? 0), 0x01000193) + 1));
    this.#seenNow.add(key);
    let [coming, wasShown] = [0, true];
    for (const frame of this.ahead) {
      const isShown = everyAddress(block, (at) => frame[at] === wanted[at]);
      if (isShown && !wasShown) coming++;
      wasShown = isShown;
    }
    return (this.#timesSeen(key) + coming) * RETURNS_PER_SIGHTING;
  }

  #timesSeen(key: number): number {
    return this.#sightings.get(key) ?? this.#older.get(key) ?? 0;
  }
}
