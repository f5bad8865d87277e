import { english, type Command, type Skip, type Words } from '@vfd-studio/protocol';

/** What a row's bytes are: a command, bytes that the module skips, or else the module's reply. */
export interface Meaning {
  readonly command?: Command;
  readonly skip?: Skip;
  readonly warning?: Words;
}

/** Longer commands carry pictures, which seldom repeat. */
const MOST_SHARED_BYTES = 16;
const SLOTS = 0x10000;

function sameCommand(a: Command | undefined, b: Command | undefined): boolean {
  if (!a || !b) return a === b;
  for (const field in a) {
    const [x, y] = [a[field], b[field]];
    if (x === y) continue;
    if (!(x instanceof Uint8Array && y instanceof Uint8Array) || x.length !== y.length) return false;
    if (x.some((byte, at) => byte !== y[at])) return false;
  }
  return true;
}

/** Rows that mean the same share one entry: a capture of text has millions of rows and few meanings. */
export class Meanings {
  readonly all: Meaning[] = [];
  readonly #slots = new Int32Array(SLOTS);

  /** The entry's index. The row's bytes only say where to look, since a mode can change what they mean. */
  add(meaning: Meaning, stream: { at(index: number): number }, offset: number, length: number): number {
    if (length > MOST_SHARED_BYTES) return this.all.push(meaning) - 1;
    const warning = english(meaning.warning ?? '');
    let slot = warning.length;
    for (let at = offset; at < offset + length; at++) slot = (slot * 263 + stream.at(at) + 1) % SLOTS;
    const index = this.#slots[slot] ?? 0;
    const known = this.all[index];
    const same =
      known !== undefined &&
      english(known.warning ?? '') === warning &&
      known.skip?.message === meaning.skip?.message &&
      sameCommand(known.command, meaning.command);
    return same ? index : (this.#slots[slot] = this.all.push(meaning) - 1);
  }
}
