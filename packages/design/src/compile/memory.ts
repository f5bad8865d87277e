import { type Message, msg, type Words } from '@vfd-studio/protocol';
import type { Canvas, Project } from '../model/schema.ts';

/** Dots as flash holds them: column after column, `rows` bytes each, D7 on top. */
export interface ColumnImage {
  readonly width: number;
  readonly rows: number;
  readonly bytes: Uint8Array;
}

export type Extent = Pick<ColumnImage, 'width' | 'rows'>;

/** What a stored picture is called in the map, and what a problem with it selects. */
export interface PictureOwner {
  readonly label: Words;
  readonly sceneId?: string;
  readonly itemId?: string;
}

export interface StoredPicture extends PictureOwner {
  readonly address: number;
  readonly image: ColumnImage;
  /** `change`: the part of a frame that differs from the frame before. */
  readonly kind: 'picture' | 'pinned' | 'change';
  /** Which frame of a pinned picture this is, from 0. */
  readonly frame?: number;
  /** How often the design asks for it. */
  uses: number;
}

/** A flash sector, or data memory. */
export interface MemoryBank {
  /** The name by which a pin and the emulator know it. */
  readonly id: string;
  readonly title: Message;
  /** From 1. Data memory has none. */
  readonly sector?: number;
  readonly capacity: number;
  readonly reserved: boolean;
  used: number;
  /** In order of address. */
  readonly pictures: StoredPicture[];
}

/** What a macro's bytes are spent on. */
export interface MacroMap {
  readonly used: number;
  readonly capacity: number;
  readonly parts: readonly { readonly label: Words; readonly bytes: number }[];
}

export type Pin = Project['pins'][number];

/** A pinned picture's frames lie side by side, in order. */
export function pinnedExtent({ width, height, frames }: Canvas): Extent {
  return { width: width * frames.length, rows: Math.ceil(height / 8) };
}

/** Pins a picture, moves its pin or, with no place, removes it. */
export function setPin(draft: Project, pictureId: string, place?: Omit<Pin, 'pictureId'>): void {
  const at = draft.pins.findIndex((pin) => pin.pictureId === pictureId);
  const others = draft.pins.filter((pin) => pin.pictureId !== pictureId);
  if (place) others.splice(at < 0 ? others.length : at, 0, { ...place, pictureId });
  draft.pins = others;
}

export function setSectorReserved(draft: Project, sector: number, reserved: boolean): void {
  const others = draft.reservedSectors.filter((other) => other !== sector);
  draft.reservedSectors = reserved ? [...others, sector].sort((a, b) => a - b) : others;
}

/** A bank's name within a sentence. */
export const bankName = ({ sector }: MemoryBank): Message =>
  sector ? msg`flash sector ${sector}` : msg`data memory`;

/** An address as datasheets write it, such as 0800H. */
export const hexAddress = (address: number): string =>
  `${address.toString(16).toUpperCase().padStart(4, '0')}H`;
export const byteCount = (count: number): Message =>
  count === 1 ? msg`${count.toLocaleString('en-US')} byte` : msg`${count.toLocaleString('en-US')} bytes`;
