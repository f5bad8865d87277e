import { getModule, Message } from '@vfd-studio/protocol';
import type { Extent, MemoryBank, StoredPicture } from '../../../compile/memory.ts';
import type { Project } from '../../../model/schema.ts';
import { blockAddress, blockAt, blocksMeet, ROWS } from './image.ts';

type BankShape = Pick<MemoryBank, 'id' | 'title' | 'sector' | 'capacity'>;
const shapes = new Map<string, BankShape[]>();

function bankShapes(moduleId: string): BankShape[] {
  const known = shapes.get(moduleId);
  if (known) return known;
  const memories = getModule(moduleId).createEmulator().memories();
  const all = memories.map(({ id, title, words, bytes }) => ({
    id,
    title: words ?? new Message(title),
    capacity: bytes.length,
    sector: Number(/^sector(\d+)$/.exec(id)?.[1]) || undefined,
  }));
  const sectors = all.filter(({ sector }) => sector);
  const found = sectors.length > 0 ? [...sectors, ...all.filter(({ id }) => id === 'data')] : [];
  shapes.set(moduleId, found);
  return found;
}

export function emptyBanks({ module, reservedSectors }: Project): MemoryBank[] {
  return bankShapes(module).map((shape) => ({
    ...shape,
    reserved: shape.sector !== undefined && reservedSectors.includes(shape.sector),
    used: 0,
    pictures: [],
  }));
}

/** Flash is linear. In data memory a picture is a rectangle of one long strip, so low ones can lie above each other. */
export function pictureInTheWay(bank: MemoryBank, address: number, size: Extent): StoredPicture | undefined {
  if (!bank.sector) {
    const block = blockAt(address, size);
    return bank.pictures.find((other) => blocksMeet(block, blockAt(other.address, other.image)));
  }
  const end = address + size.width * size.rows;
  return bank.pictures.find(
    (other) => other.address < end && address < other.address + other.image.bytes.length,
  );
}

/** The bytes that would lie outside the bank. */
export function bytesOutside(bank: MemoryBank, address: number, { width, rows }: Extent): number {
  if (bank.sector) return Math.max(0, address + width * rows - bank.capacity);
  const { x, row } = blockAt(address, { width, rows });
  const columnsInside = Math.max(0, Math.min(width, bank.capacity / ROWS - x));
  return width * rows - columnsInside * Math.min(rows, ROWS - row);
}

/** The lowest address with room. */
export function freeAddress(bank: MemoryBank, size: Extent): number | undefined {
  const length = size.width * size.rows;
  if (bank.reserved || size.rows > ROWS || bank.used + length > bank.capacity) return undefined;
  if (bank.sector) {
    let address = 0;
    for (const other of bank.pictures) {
      if (other.address - address >= length) break;
      address = other.address + other.image.bytes.length;
    }
    return address + length <= bank.capacity ? address : undefined;
  }
  const edges = bank.pictures.map(({ address, image }) => blockAt(address, image).x + image.width);
  return [...new Set([0, ...edges])]
    .sort((a, b) => a - b)
    .flatMap((x) => Array.from({ length: ROWS - size.rows + 1 }, (_, row) => blockAddress({ x, row })))
    .find((address) => bytesOutside(bank, address, size) === 0 && !pictureInTheWay(bank, address, size));
}

export function addPicture(bank: MemoryBank, picture: StoredPicture): void {
  let at = bank.pictures.length;
  while (at > 0 && (bank.pictures[at - 1]?.address ?? 0) > picture.address) at--;
  bank.pictures.splice(at, 0, picture);
  bank.used += picture.image.bytes.length;
}
