// Writers of small PCF and PSF fonts, for the readers' tests.

interface PcfGlyph {
  readonly code: number;
  readonly rows: readonly string[];
  readonly left?: number;
  readonly descent?: number;
}

const PCF_DEFAULTS = {
  highByte: true,
  highBit: true,
  padding: 4,
  unit: 1,
  compressed: true,
  charset: 'ISO10646-1',
};

function number(value: number, size: number, highFirst = false): number[] {
  const bytes = Array.from({ length: size }, (_, index) => (value >> (8 * index)) & 0xff);
  return highFirst ? bytes.reverse() : bytes;
}

/** The rows as one run of bits, each padded to a multiple of `padding` bytes. */
const bitsOf = (rows: readonly string[], padding: number): string =>
  rows
    .map((row) => row.padEnd(Math.ceil(row.length / 8 / padding) * 8 * padding, '.'))
    .join('')
    .replace(/./g, (dot) => (dot === '#' ? '1' : '0'));

export function createPcf(
  glyphs: readonly PcfGlyph[],
  options: Partial<typeof PCF_DEFAULTS> = {},
): Uint8Array {
  const { highByte, highBit, padding, unit, compressed, charset } = { ...PCF_DEFAULTS, ...options };
  const format = Math.log2(padding) | (highByte ? 4 : 0) | (highBit ? 8 : 0) | (Math.log2(unit) << 4);
  const numbers = (size: number, ...values: number[]): number[] =>
    values.flatMap((value) => number(value, size, highByte));
  // A scan unit is one number, whose high or low bit is the leftmost dot.
  const bitmaps = glyphs.map(({ rows }) =>
    (bitsOf(rows, padding).match(new RegExp(`.{1,${8 * unit}}`, 'g')) ?? []).flatMap((bits) =>
      number(parseInt(highBit ? bits : Array.from(bits).reverse().join(''), 2), bits.length / 8, highByte),
    ),
  );
  const metrics = glyphs.flatMap(({ rows, left = 0, descent = 0 }) => {
    const right = left + (rows[0]?.length ?? 0);
    const five = [left, right, Math.max(right, 0), rows.length - descent, descent];
    return compressed ? five.map((value) => value + 0x80) : numbers(2, ...five, 0);
  });
  const texts = Buffer.from(`FONT\0-a-b-c-d-e--1-2-3-4-c-5-${charset}\0`);
  const lows = glyphs.map(({ code }) => code & 0xff);
  const highs = glyphs.map(({ code }) => code >> 8);
  const grid = [Math.min(...lows), Math.max(...lows), Math.min(...highs), Math.max(...highs)] as const;
  const indices = [];
  for (let high = grid[2]; high <= grid[3]; high++)
    for (let low = grid[0]; low <= grid[1]; low++)
      indices.push(glyphs.findIndex(({ code }) => code === high * 256 + low));
  const offsets = bitmaps.map((_, index) => bitmaps.slice(0, index).flat().length);
  const sizes = [1, 2, 4, 8].map((each) => glyphs.map(({ rows }) => bitsOf(rows, each)).join('').length / 8);
  const tables: [type: number, format: number, body: number[]][] = [
    [1, format, [...numbers(4, 1, 0), 1, ...numbers(4, 5), 0, 0, 0, ...numbers(4, texts.length), ...texts]],
    [2, format, [...numbers(4, 0, 0, 2, 0), ...numbers(4, 0, 0, 0, 0, 0, 0, 0)]],
    [4, format | (compressed ? 0x100 : 0), [...numbers(compressed ? 2 : 4, glyphs.length), ...metrics]],
    [8, format, [...numbers(4, glyphs.length, ...offsets, ...sizes), ...bitmaps.flat()]],
    [32, format, numbers(2, ...grid, 0, ...indices)],
  ];
  let start = 8 + 16 * tables.length;
  const contents = tables.flatMap(([type, own, body]) => {
    const entry = [type, own, 4 + body.length, start];
    start += 4 + body.length;
    return entry.flatMap((value) => number(value, 4));
  });
  const bodies = tables.flatMap(([, own, body]) => [...number(own, 4), ...body]);
  return Uint8Array.from([...Buffer.from('\x01fcp'), ...number(tables.length, 4), ...contents, ...bodies]);
}

/** `table` has, for each glyph, its characters in one string and then its sequences. Version 1 is filled up with blanks. */
export function createPsf(
  version: 1 | 2,
  glyphs: readonly (readonly string[])[],
  table?: readonly (readonly string[])[],
): Uint8Array {
  const [height, width] = [glyphs[0]?.length ?? 0, glyphs[0]?.[0]?.length ?? 0];
  const size = height * Math.ceil(width / 8);
  const count = version === 1 ? Math.ceil(glyphs.length / 256) * 256 : glyphs.length;
  const header =
    version === 1
      ? [0x36, 0x04, (count > 256 ? 1 : 0) | (table ? 4 : 0), height]
      : [0x864ab572, 0, 32, table ? 1 : 0, count, size, height, width].flatMap((value) => number(value, 4));
  const dots = glyphs.flatMap((rows) =>
    (bitsOf(rows, 1).match(/.{8}/g) ?? []).map((bits) => parseInt(bits, 2)),
  );
  const mark = (byte: number): number[] => (version === 1 ? [byte, 0xff] : [byte]);
  const entries = Array.from({ length: table ? count : 0 }, (_, index) => [
    ...(table?.[index] ?? []).flatMap((text, part) => [
      ...(part > 0 ? mark(0xfe) : []),
      ...Buffer.from(text, version === 1 ? 'utf16le' : 'utf8'),
    ]),
    ...mark(0xff),
  ]);
  return Uint8Array.from([
    ...header,
    ...dots,
    ...Buffer.alloc((count - glyphs.length) * size),
    ...entries.flat(),
  ]);
}
