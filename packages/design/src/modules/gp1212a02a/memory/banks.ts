import { getModule } from '@vfd-studio/protocol';
import type { Project } from '../../../model/schema.ts';
import { blockAddress, blockAt, blocksMeet, ROWS, type ColumnImage } from './image.ts';

/** What a stored picture is called in the map, and what a problem with it selects. */
export interface PictureOwner {
  readonly label: string;
  readonly sceneId?: string;
  readonly elementId?: string;
}

export interface StoredPicture extends PictureOwner {
  readonly address: number;
  readonly image: ColumnImage;
  /** `change`: the part of a frame that differs from the frame before. */
  readonly kind: 'picture' | 'pinned' | 'change';
  /** Of a pinned picture, from 0. */
  readonly frame?: number;
  /** How often the design asks for it. */
  uses: number;
}

/** A flash sector, or data memory. */
export interface MemoryBank {
  /** As in a pin, and among the emulator's memories. */
  readonly id: string;
  readonly title: string;
  /** From 1. Data memory has none. */
  readonly sector?: number;
  readonly capacity: number;
  readonly reserved: boolean;
  used: number;
  /** By address. */
  readonly pictures: StoredPicture[];
}

type BankShape = Pick<MemoryBank, 'id' | 'title' | 'sector' | 'capacity'>;
const shapes = new Map<string, BankShape[]>();

function bankShapes(moduleId: string): BankShape[] {
  const known = shapes.get(moduleId);
  if (known) return known;
  const memories = getModule(moduleId).createEmulator().memories();
  const all = memories.map(({ id, title, bytes }) => ({
    id,
    title,
    capacity: bytes.length,
    sector: Number(/^sector(\d+)$/.exec(id)?.[1]) || undefined,
  }));
  const sectors = all.filter(({ sector }) => sector);
  const found = sectors.length > 0 ? [...sectors, ...all.filter(({ id }) => id === 'data')] : [];
  shapes.set(moduleId, found);
  return found;
}

export const hasPictureFlash = (moduleId: string): boolean => bankShapes(moduleId).length > 0;

export function emptyBanks({ module, reservedSectors }: Project): MemoryBank[] {
  return bankShapes(module).map((shape) => ({
    ...shape,
    reserved: shape.sector !== undefined && reservedSectors.includes(shape.sector),
    used: 0,
    pictures: [],
  }));
}

export type Extent = Pick<ColumnImage, 'width' | 'rows'>;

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

/** Such as 0800H, as the datasheet writes it. */
export const hexAddress = (address: number): string =>
  `${address.toString(16).toUpperCase().padStart(4, '0')}H`;
export const byteCount = (count: number): string =>
  `${count.toLocaleString('en-US')} ${count === 1 ? 'byte' : 'bytes'}`;
