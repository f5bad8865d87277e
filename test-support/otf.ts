const u16 = (...values: number[]): number[] => values.flatMap((value) => [(value >> 8) & 0xff, value & 0xff]);
const u32 = (...values: number[]): number[] => values.flatMap((value) => u16(value >>> 16, value));
const ascii = (text: string): number[] => [...Buffer.from(text)];
const zeros = (count: number): number[] => new Array<number>(count).fill(0);

/** A number in a CFF dictionary or a charstring, always three bytes long. */
const operand = (value: number): number[] => [28, ...u16(value)];

function cffIndex(items: readonly number[][]): number[] {
  if (items.length === 0) return u16(0);
  let end = 1;
  return [...u16(items.length), 2, ...u16(1, ...items.map(({ length }) => (end += length))), ...items.flat()];
}

const OPERATORS = { move: 21, line: 5, curve: 8 } as const;
const END_CHARACTER = 14;

/** Each step is relative to the last point, in thousandths of an em, y up. */
export type Outline = readonly (readonly [step: keyof typeof OPERATORS, ...deltas: number[]])[];

function cffTable(outlines: readonly Outline[]): number[] {
  const charstrings = outlines.map((outline) => [
    ...outline.flatMap(([step, ...deltas]) => [...deltas.flatMap(operand), OPERATORS[step]]),
    END_CHARACTER,
  ]);
  const privateDictionary = [...operand(0), 20];
  const head = (start: number): number[] => {
    const top = [
      ...operand(privateDictionary.length),
      ...operand(start),
      18,
      ...operand(start + privateDictionary.length),
      17,
    ];
    return [1, 0, 4, 2, ...cffIndex([ascii('Test')]), ...cffIndex([top]), ...cffIndex([]), ...cffIndex([])];
  };
  return [...head(head(0).length), ...privateDictionary, ...cffIndex(charstrings)];
}

/**
 * An OpenType font with PostScript outlines, whose glyphs are the characters from `first` on. `more` adds tables, or
 * takes out those that it leaves undefined.
 */
export function createOtf(
  first: string,
  advance: number,
  glyphs: readonly Outline[],
  more: Record<string, number[] | undefined> = {},
): Uint8Array {
  const [code, count] = [first.codePointAt(0) ?? 0, glyphs.length + 1];
  const tables = Object.entries({
    'CFF ': cffTable([[], ...glyphs]),
    cmap: [
      ...u16(0, 1, 3, 10),
      ...u32(12),
      ...u16(12, 0),
      ...u32(28, 0, 1, code, code + glyphs.length - 1, 1),
    ],
    head: [...u32(0x10000, 0, 0, 0x5f0f3cf5), ...u16(0, 1000), ...zeros(34)],
    hhea: [...u32(0x10000), ...u16(800, -200), ...zeros(26), ...u16(1)],
    hmtx: [...u16(advance), ...zeros(2 * count)],
    maxp: [...u32(0x5000), ...u16(count), ...zeros(26)],
    ...more,
  }).filter((table): table is [string, number[]] => Boolean(table[1]));
  let end = 12 + 16 * tables.length;
  const records = tables.flatMap(([tag, { length }]) => [
    ...ascii(tag),
    ...u32(0, (end += length) - length, length),
  ]);
  const contents = tables.flatMap(([, bytes]) => bytes);
  return Uint8Array.from([...ascii('OTTO'), ...u16(tables.length, 0, 0, 0), ...records, ...contents]);
}

/**
 * The two tables of one strike, 4 dots high, whose glyphs from 1 on have these images. Index formats 2 and 5 give
 * every glyph the `metrics`.
 */
export function strikeTables(
  indexFormat: number,
  imageFormats: readonly number[],
  images: readonly number[][],
  metrics: readonly number[] = zeros(8),
  depth = 1,
): [locations: number[], data: number[]] {
  let start = 4;
  const ranges = images.map(({ length }, n) => {
    const bodies = [
      u32(0, length),
      [...u32(length), ...metrics],
      u16(0, length),
      [...u32(1), ...u16(n + 1, 0, 0, length)],
      [...u32(length), ...metrics, ...u32(1), ...u16(n + 1, 0)],
    ];
    return [
      ...u16(indexFormat, imageFormats[n] ?? 0),
      ...u32((start += length) - length),
      ...(bodies[indexFormat - 1] ?? []),
    ];
  });
  let end = 8 * ranges.length;
  const list = ranges.flatMap(({ length }, n) => [...u16(n + 1, n + 1), ...u32((end += length) - length)]);
  const size = [
    ...u32(56, end, ranges.length, 0),
    3,
    0xff,
    ...zeros(22),
    ...u16(1, ranges.length),
    4,
    4,
    depth,
    1,
  ];
  return [
    [...u32(0x20000, 1), ...size, ...list, ...ranges.flat()],
    [...u32(0x20000), ...images.flat()],
  ];
}
