/** Node and browsers both have it, but this package is typed against neither. */
declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };

interface Table {
  readonly characters: ReadonlyMap<number, string>;
  readonly codes: ReadonlyMap<string, number>;
}

/** JIS X 0208 ends in this row; the IBM extensions and the user area come after it. */
const LAST_ASSIGNED_LEAD = 0xea;

/** Signs that JIS and Windows map to different code points. The decoder gives the Windows one. */
const OTHER_SPELLINGS: readonly (readonly [string, number])[] = [
  ['\u2014', 0x815c], // em dash
  ['\u301c', 0x8160], // wave dash
  ['\u2016', 0x8161], // double vertical line
  ['\u2212', 0x817c], // minus sign
  ['¢', 0x8191],
  ['£', 0x8192],
  ['¬', 0x81ca],
  ['\u00c5', 0x81f0], // what NFC makes of the ångström sign
];

let table: Table | undefined;

function buildTable(): Table {
  const characters = new Map<number, string>();
  for (let code = 0x20; code <= 0x7e; code++) characters.set(code, String.fromCharCode(code));
  // JIS X 0201 differs from ASCII in these two places.
  characters.set(0x5c, '¥').set(0x7e, '‾');
  for (let code = 0xa1; code <= 0xdf; code++) characters.set(code, String.fromCharCode(code - 0xa1 + 0xff61));

  const decoder = new TextDecoder('shift_jis');
  for (let lead = 0x81; lead <= LAST_ASSIGNED_LEAD; lead++) {
    if (!isLeadByte(lead)) continue;
    for (let trail = 0x40; trail <= 0xfc; trail++) {
      const character = decoder.decode(Uint8Array.of(lead, trail));
      if (character.length === 1 && character !== '\ufffd') characters.set((lead << 8) | trail, character);
    }
  }

  const codes = new Map(OTHER_SPELLINGS);
  // The NEC row repeats nine signs of row 2; the standard, lower code wins.
  for (const [code, character] of characters) if (!codes.has(character)) codes.set(character, code);
  return { characters, codes };
}

/** Whether a byte begins a two-byte code. */
export function isLeadByte(byte: number): boolean {
  return (byte >= 0x81 && byte <= 0x9f) || (byte >= 0xe0 && byte <= 0xfc);
}

/** The character at a one-byte JIS X 0201 code, or at a two-byte code of JIS X 0208 or the NEC row. */
export function shiftJisCharacter(code: number): string | undefined {
  return (table ??= buildTable()).characters.get(code);
}

/** Never a control code, so that text cannot turn into a command. */
export function shiftJisCode(character: string): number | undefined {
  return (table ??= buildTable()).codes.get(character);
}
