import { TextDecoder } from 'node:util';

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

const decoder = new TextDecoder('shift_jis');
const decoded = [...range(0x81, 0x9f), ...range(0xe0, 0xea)].flatMap((lead) =>
  range(0x40, 0xfc).map((trail) => decoder.decode(Uint8Array.of(lead, trail))),
);

/** JIS X 0208 and the NEC row. */
export const FULL_WIDTH = [...new Set(decoded)]
  .filter((text) => text.length === 1 && text !== '\ufffd')
  .sort();

/** ASCII, Latin-1 and JIS X 0201. */
export const HALF_WIDTH = [
  ...String.fromCharCode(...range(0x20, 0x7e), ...range(0xa0, 0xff), ...range(0xff61, 0xff9f)),
  ...'‾€',
].filter((character) => !FULL_WIDTH.includes(character));
