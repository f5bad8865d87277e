const ESCAPES: Record<string, number> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  '\\': 92,
  "'": 39,
  '"': 34,
};

function escapedByte([, hex, octal, letter, plain = '']: RegExpExecArray): number {
  if (hex) return parseInt(hex, 16);
  if (octal) return parseInt(octal, 8);
  if (letter) return ESCAPES[letter] ?? NaN;
  return plain.length === 1 && plain < '\x80' ? plain.charCodeAt(0) : NaN;
}

/** The bytes of text with the backslash escapes of C and Python. Undefined where it has something that is no byte. */
export function unescapeBytes(text: string): Uint8Array | undefined {
  const pieces = /\\x([\da-fA-F]{2})|\\([0-7]{1,3})|\\([abtnvfr\\'"])|(\\x|[^])/g;
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let piece = pieces.exec(text); piece; piece = pieces.exec(text)) {
    const byte = escapedByte(piece);
    if (!(byte <= 0xff)) return undefined;
    bytes[length++] = byte;
  }
  return bytes.slice(0, length);
}

/** How an analyser writes the values that carry no mark of their own, such as `41`. */
export type Radix = 'hex' | 'decimal' | 'ascii';

/** An export has one radix, so all its values together show which. */
export function radixOf(values: readonly string[]): Radix {
  if (values.every((value) => /^\d+$/.test(value)) && values.some((value) => value.length > 1))
    return 'decimal';
  return values.every((value) => /^[\da-f]{2}$/i.test(value)) ? 'hex' : 'ascii';
}

function numberOf(value: string, radix: Radix): number | undefined {
  const [, hex] = /(?:^0x|\(0x|^\[)([\da-f]+)[)\]]?$/i.exec(value) ?? [];
  if (hex) return parseInt(hex, 16);
  if (/^0b[01 ]+$/.test(value) || /^[01]{8}$/.test(value)) return parseInt(value.replace(/0b| /g, ''), 2);
  if (radix !== 'ascii') return parseInt(value, radix === 'hex' ? 16 : 10);
  // Logic 1 writes what it cannot print as a decimal number in quotes.
  if (/^'\d+'$/.test(value)) return Number(value.slice(1, -1));
  if (value.length === 1) return value.charCodeAt(0);
  const bytes = unescapeBytes(value.replace(/^COMMA$/, ',').replace(/^' '$/, ' '));
  return bytes?.length === 1 ? bytes[0] : undefined;
}

/** One value as an analyser shows it: `0x1B`, `27`, `0b00011011`, `A`, `'27'`, `[1B]`, `\x1B` or `A (0x41)`. */
export function byteOf(value: string, radix: Radix): number | undefined {
  const byte = numberOf(value, radix);
  return byte !== undefined && byte <= 0xff ? byte : undefined;
}
