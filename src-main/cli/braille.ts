import type { Picture } from '@vfd-studio/protocol';

const BLANK = 0x2800;
/** The bit of each dot of a Braille character, by row and then column. */
const DOT_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

/** A picture as Braille, two dots by four a character. `scale` dots each way become one, lit if any of them is. */
export function brailleRows({ width, height, dots }: Picture, scale = 1): string[] {
  const cells = Array.from({ length: Math.ceil(height / scale / 4) }, () =>
    new Uint16Array(Math.ceil(width / scale / 2)).fill(BLANK),
  );
  dots.forEach((level, at) => {
    const [x, y] = [Math.floor((at % width) / scale), Math.floor(at / width / scale)];
    const row = cells[y >> 2];
    if (row && level > 0) row[x >> 1] = (row[x >> 1] ?? 0) | (DOT_BITS[(y % 4) * 2 + (x % 2)] ?? 0);
  });
  return cells.map((row) => String.fromCharCode(...row));
}
