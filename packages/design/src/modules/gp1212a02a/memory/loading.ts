import type { Gp1212a02aCommand, Step } from '@vfd-studio/protocol';
import type { MemoryBank, StoredPicture } from '../../../compile/memory.ts';
import { eraseSector } from '../commands/common.ts';
import { labelled } from '../commands/step-words.ts';
import { flashSource } from './changes.ts';
import { cutImage, ROWS } from './image.ts';
import type { Placed } from './shelves.ts';

const ERASED = 0xff;
/** 4-5-3. */
const MOST_COPIED_COLUMNS = 256;

/** 4-5-1. A write replaces the whole sector, and starts at its first address. */
export function sectorSteps({ sector, pictures }: MemoryBank): Step<Gp1212a02aCommand>[] {
  const last = pictures.at(-1);
  if (!sector || !last) return [];
  const data = new Uint8Array(last.address + last.image.bytes.length).fill(ERASED);
  for (const { address, image } of pictures) data.set(image.bytes, address);
  return [labelled(eraseSector(sector)), { command: { name: 'writeFlash', sector, data }, confirm: true }];
}

export function copyToData({ address, image }: StoredPicture, source: Placed): Gp1212a02aCommand[] {
  const { sector, address: first, imageRows } = flashSource(source);
  return Array.from({ length: Math.ceil(image.width / MOST_COPIED_COLUMNS) }, (_, part) => {
    const x = part * MOST_COPIED_COLUMNS;
    return {
      name: 'copyFlashToData',
      address: address + x * ROWS,
      width: Math.min(MOST_COPIED_COLUMNS, image.width - x),
      rows: image.rows,
      sector,
      flashAddress: first + x * imageRows,
      imageRows,
    };
  });
}

/** A picture lower than the strip goes row by row, which leaves those above and below it alone. */
export function writeToData({ address, image }: StoredPicture): Gp1212a02aCommand[] {
  const write = { name: 'writeBitmap', memory: 'data' } as const;
  if (image.rows === ROWS) return [{ ...write, address, direction: 'y', data: image.bytes }];
  return Array.from({ length: image.rows }, (_, row) => ({
    ...write,
    address: address + row,
    direction: 'x',
    data: cutImage(image, { x: 0, row, width: image.width, rows: 1 }).bytes,
  }));
}
