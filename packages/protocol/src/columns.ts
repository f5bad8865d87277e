import type { Picture } from './picture.ts';

/** Column after column, each from the top, with D7 as the top dot. A column is padded dark to whole bytes. */
export function packColumns({ width, height, dots }: Picture): Uint8Array {
  const rows = Math.ceil(height / 8);
  const bytes = new Uint8Array(width * rows);
  for (let y = 0; y < height; y++) {
    const bit = 0x80 >> (y & 7);
    for (let x = 0, at = y >> 3; x < width; x++, at += rows) {
      if ((dots[y * width + x] ?? 0) >= 128) bytes[at] = (bytes[at] ?? 0) | bit;
    }
  }
  return bytes;
}

export function unpackColumns(bytes: Uint8Array, width: number, height: number): Picture {
  const rows = Math.ceil(height / 8);
  const dots = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const bit = 0x80 >> (y & 7);
    for (let x = 0, at = y >> 3; x < width; x++, at += rows) {
      if ((bytes[at] ?? 0) & bit) dots[y * width + x] = 255;
    }
  }
  return { width, height, dots };
}
