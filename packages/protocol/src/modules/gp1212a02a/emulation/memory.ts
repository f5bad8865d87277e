import { msg } from '../../../message.ts';
import { ROWS, SECTOR_BYTES } from '../spec.ts';
import { ERASED, type Area, type ByteAt, type Flash, type Handlers, type Ram, type Style } from './state.ts';

export const dark: ByteAt = () => 0;
const lit: ByteAt = () => 0xff;

export function pointAt(address: number): { x: number; y: number } {
  return { x: Math.floor(address / ROWS), y: (address % ROWS) * 8 };
}

export function areaAt({ address, width, rows }: { address: number; width: number; rows: number }): Area {
  return { ...pointAt(address), width, rows };
}

function byteOf(memory: Uint8Array, x: number, row: number): number {
  return row >= 0 && row < ROWS ? (memory[x * ROWS + row] ?? 0) : 0;
}

/** A memory as an image whose top left is the given dot. Past the edges it is dark. */
export function viewOf(memory: Uint8Array, { x: left, y }: { x: number; y: number }): ByteAt {
  const top = y >> 3;
  return (x, row) =>
    (((byteOf(memory, left + x, top + row) << 8) | byteOf(memory, left + x, top + row + 1)) >>
      (8 - (y & 7))) &
    0xff;
}

function merge(memory: Uint8Array, x: number, row: number, bits: number, mask: number): void {
  if (row >= 0 && row < ROWS) memory[x * ROWS + row] = (byteOf(memory, x, row) & ~mask) | (bits & mask);
}

/** Replaces an area, as far as it is inside the memory. A shifted text box puts each byte across two rows. */
export function paint(memory: Uint8Array, area: Area, byteAt: ByteAt): void {
  const width = Math.min(area.width, memory.length / ROWS - area.x);
  const top = area.y >> 3;
  const shift = area.y & 7;
  if (shift === 0) {
    const rows = Math.min(area.rows, ROWS - top);
    for (let x = 0; x < width; x++) {
      for (let row = Math.max(0, -top); row < rows; row++)
        memory[(area.x + x) * ROWS + top + row] = byteAt(x, row);
    }
    return;
  }
  for (let x = 0; x < width; x++) {
    for (let row = 0; row < area.rows; row++) {
      const byte = byteAt(x, row);
      merge(memory, area.x + x, top + row, byte >> shift, 0xff >> shift);
      merge(memory, area.x + x, top + row + 1, byte << (8 - shift), 0xff << (8 - shift));
    }
  }
}

/** Moves an area's dots up by whole bytes, and darkens the rows that this frees. */
export function raise(memory: Uint8Array, area: Area, byRows: number): void {
  const kept = area.rows - byRows;
  const top = area.y >> 3;
  if (area.y & 7 || top < 0 || top + area.rows > ROWS) {
    // Painting runs down each column, so a byte is read before it is replaced.
    const below = viewOf(memory, { x: area.x, y: area.y + byRows * 8 });
    return paint(memory, area, (x, row) => (row < kept ? below(x, row) : 0));
  }
  const end = Math.min((area.x + area.width) * ROWS, memory.length);
  for (let at = area.x * ROWS + top; at < end; at += ROWS) {
    for (let row = 0; row < area.rows; row++)
      memory[at + row] = row < kept ? (memory[at + row + byRows] ?? 0) : 0;
  }
}

export function reversed(byteAt: ByteAt): ByteAt {
  return (x, row) => byteAt(x, row) ^ 0xff;
}

/** Paints in the display window, where whatever is written also decides whether its place blinks. */
export function show(ram: Ram, area: Area, byteAt: ByteAt, style: Style = 'normal'): void {
  paint(ram.window, area, style === 'reverse' ? reversed(byteAt) : byteAt);
  paint(ram.blinking, area, style === 'blink' ? lit : dark);
}

/** `show` in the normal style for ready bytes, which is most text. False if they are shifted or cut by an edge. */
export function showWhole(
  { window, blinking }: Ram,
  x: number,
  y: number,
  rows: number,
  columns: Uint8Array,
): boolean {
  const top = y >> 3;
  if (y & 7 || top < 0 || top + rows > ROWS || x * rows + columns.length > (window.length / ROWS) * rows)
    return false;
  const { length } = columns;
  for (let row = 0; row < rows; row++) {
    for (let from = row, at = x * ROWS + top + row; from < length; from += rows, at += ROWS) {
      window[at] = columns[from] ?? 0;
      blinking[at] = 0;
    }
  }
  return true;
}

export function sectorOf(flash: Flash, sector: number): Uint8Array {
  return flash.bitmaps.subarray((sector - 1) * SECTOR_BYTES, sector * SECTOR_BYTES);
}

/** 4-3-6. Flash is linear: an image lies column after column, `imageRows` bytes each. */
export function flashImage(
  flash: Flash,
  { sector, address, imageRows }: { sector: number; address: number; imageRows: number },
): ByteAt {
  const bytes = sectorOf(flash, sector);
  return (x, row) => bytes[(address + x * imageRows + row) % SECTOR_BYTES] ?? ERASED;
}

export const memoryHandlers: Handlers<'writeBitmap' | 'writeFlash' | 'eraseFlash' | 'copyFlashToData'> = {
  writeBitmap(machine, { memory, address, direction, data }) {
    const { ram } = machine;
    const target = ram[memory];
    const step = direction === 'x' ? ROWS : 1;
    const room = Math.ceil((target.length - address) / step);
    const count = Math.min(data.length, room);
    for (let index = 0; index < count; index++) {
      const at = address + index * step;
      // 4-1-5. What does not fit overwrites the last address, so the final byte stays there.
      target[at] = data[index === room - 1 ? data.length - 1 : index] ?? 0;
      if (memory === 'window') ram.blinking[at] = 0;
    }
    if (data.length > room)
      machine.warn(msg`A bitmap write runs ${data.length - room} bytes past the last address.`);
  },

  writeFlash(machine, { sector, data }) {
    const bytes = sectorOf(machine.flash, sector);
    if (bytes.some((byte) => byte !== ERASED))
      machine.warn(msg`Flash sector ${sector} is written without being erased first.`);
    bytes.fill(ERASED).set(data);
  },

  eraseFlash({ flash }, { sector }) {
    sectorOf(flash, sector).fill(ERASED);
  },

  copyFlashToData({ ram, flash }, command) {
    paint(ram.data, areaAt(command), flashImage(flash, { ...command, address: command.flashAddress }));
  },
};
