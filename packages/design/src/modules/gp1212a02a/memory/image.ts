import { packColumns, type Picture } from '@vfd-studio/protocol';
import type { ColumnImage } from '../../../compile/memory.ts';

/** 3-2-1. Bytes in a column of the display window and of data memory. */
export const ROWS = 8;

/** `x` and `width` are in dots, `row` and `rows` in bytes of eight dots. */
export interface Block {
  readonly x: number;
  readonly row: number;
  readonly width: number;
  readonly rows: number;
}

export function imageOf(picture: Picture): ColumnImage {
  return { width: picture.width, rows: Math.ceil(picture.height / 8), bytes: packColumns(picture) };
}

export function cutImage(image: ColumnImage, { x, row, width, rows }: Block): ColumnImage {
  const bytes = new Uint8Array(width * rows);
  for (let column = 0, to = 0; column < width; column++) {
    const from = (x + column) * image.rows + row;
    for (let down = 0; down < rows; down++) bytes[to++] = image.bytes[from + down] ?? 0;
  }
  return { width, rows, bytes };
}

function sameImage(a: ColumnImage, b: ColumnImage): boolean {
  return a.width === b.width && a.rows === b.rows && a.bytes.every((byte, at) => byte === b.bytes[at]);
}

export function isTopLeftOf(part: ColumnImage, whole: ColumnImage): boolean {
  const { width, rows } = part;
  if (width > whole.width || rows > whole.rows) return false;
  return sameImage(part, cutImage(whole, { x: 0, row: 0, width, rows }));
}

/** Equal for equal images, and for no others. */
export function imageKey({ rows, bytes }: ColumnImage): string {
  let key = `${rows}:`;
  for (let at = 0; at < bytes.length; at += 4096)
    key += String.fromCharCode.apply(null, Array.from(bytes.subarray(at, at + 4096)));
  return key;
}

export const blockAddress = ({ x, row }: Pick<Block, 'x' | 'row'>): number => x * ROWS + row;

export function blockAt(address: number, { width, rows }: Pick<Block, 'width' | 'rows'>): Block {
  return { x: Math.floor(address / ROWS), row: address % ROWS, width, rows };
}

export function blocksMeet(a: Block, b: Block): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.row < b.row + b.rows && b.row < a.row + a.rows;
}
