import type { ColumnImage, MemoryBank, PictureOwner, StoredPicture } from '../../../compile/memory.ts';
import { addPicture, freeAddress } from './banks.ts';
import { imageKey, isTopLeftOf } from './image.ts';

export interface Placed {
  readonly bank: MemoryBank;
  readonly picture: StoredPicture;
}

/** Banks that are filled as one: the flash sectors, or data memory. Equal images are stored once. */
export class Shelves {
  /** What found no room, by its dots. */
  readonly refused = new Map<string, { owner: PictureOwner; bytes: number }>();
  readonly banks: readonly MemoryBank[];
  readonly #known = new Map<string, Placed>();
  readonly #pinned: Placed[];

  /** The banks already hold the pinned pictures. */
  constructor(banks: readonly MemoryBank[]) {
    // Sectors with a pin are erased anyway, so they fill first.
    this.banks = [...banks].sort((a, b) => Math.sign(b.used) - Math.sign(a.used));
    this.#pinned = banks.flatMap((bank) => bank.pictures.map((picture) => ({ bank, picture })));
  }

  get bytesLeft(): number {
    return this.banks.reduce((sum, bank) => sum + (bank.reserved ? 0 : bank.capacity - bank.used), 0);
  }

  /** A box shows the top left of a picture, so a pinned picture also serves for that part of it. */
  findPinned(image: ColumnImage): Placed | undefined {
    return this.#pinned.find(({ picture }) => isTopLeftOf(image, picture.image));
  }

  find(image: ColumnImage): Placed | undefined {
    return this.#known.get(imageKey(image)) ?? this.findPinned(image);
  }

  hasRoom(image: ColumnImage): boolean {
    return this.banks.some((bank) => freeAddress(bank, image) !== undefined);
  }

  /** Undefined where there is no room. */
  put(image: ColumnImage, owner: PictureOwner, kind: StoredPicture['kind']): Placed | undefined {
    const placed = this.find(image) ?? this.#add(image, owner, kind);
    if (placed) placed.picture.uses++;
    return placed;
  }

  #add(image: ColumnImage, owner: PictureOwner, kind: StoredPicture['kind']): Placed | undefined {
    for (const bank of this.banks) {
      const address = freeAddress(bank, image);
      if (address === undefined) continue;
      const { label, sceneId, itemId } = owner;
      const placed = { bank, picture: { label, sceneId, itemId, kind, address, image, uses: 0 } };
      addPicture(bank, placed.picture);
      this.#known.set(imageKey(image), placed);
      return placed;
    }
    return undefined;
  }

  refuse(image: ColumnImage, owner: PictureOwner): void {
    this.refused.set(imageKey(image), { owner, bytes: image.bytes.length });
  }
}
