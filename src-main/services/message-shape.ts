const MAX_NESTING = 32;
/** Keys count too. The largest project has fewer. */
const MAX_VALUES = 16_000_000;

/** After its first byte a value has a length of `lengthBytes`, `fixed` bytes, and for each unit of length these. */
type Layout = readonly [lengthBytes: number, fixed: number, bytesEach: number, valuesEach: number];

const fixed = (...sizes: number[]): Layout[] => sizes.map((size) => [0, size, 0, 0]);
const sized = (before: number): Layout[] => [1, 2, 4].map((lengthBytes) => [lengthBytes, before, 1, 0]);
const holding = (each: number): Layout[] => [2, 4].map((lengthBytes) => [lengthBytes, 0, 0, each]);

/** MessagePack's first bytes C0H to DFH. */
const LAYOUTS: readonly Layout[] = [
  ...fixed(0, 0, 0, 0), // nil, unused, false, true
  ...sized(0), // bin
  ...sized(1), // ext
  ...fixed(4, 8, 1, 2, 4, 8, 1, 2, 4, 8), // float, uint, int
  ...fixed(2, 3, 5, 9, 17), // fixext
  ...sized(0), // str
  ...holding(1), // array
  ...holding(2), // map
];

/**
 * Whether a message holds all the values that it announces, within the limits. The decoder sets memory aside on an
 * announcement alone: 256 MB for five bytes.
 */
export function hasSoundShape(message: Uint8Array): boolean {
  /** How many values each enclosing array or map still lacks. */
  const outer: number[] = [];
  let [at, lacking, announced] = [0, 1, 1];
  while (at < message.length && lacking > 0) {
    const first = message[at++] ?? 0;
    const layout = first >= 0xc0 ? LAYOUTS[first - 0xc0] : undefined;
    let inner = 0;
    if (layout) {
      const [lengthBytes, fixedBytes, bytesEach, valuesEach] = layout;
      let length = 0;
      for (const end = at + lengthBytes; at < end; at++) length = length * 256 + (message[at] ?? 0);
      at += fixedBytes + length * bytesEach;
      inner = length * valuesEach;
    } else if (first >> 5 === 0b101) at += first & 0x1f;
    else if (first >> 4 === 0b1001) inner = first & 0x0f;
    else if (first >> 4 === 0b1000) inner = 2 * (first & 0x0f);
    lacking--;
    if (inner > 0) {
      if (outer.push(lacking) > MAX_NESTING || (announced += inner) > MAX_VALUES) return false;
      lacking = inner;
    }
    while (lacking === 0 && outer.length > 0) lacking = outer.pop() ?? 0;
  }
  return lacking === 0 && at === message.length;
}
