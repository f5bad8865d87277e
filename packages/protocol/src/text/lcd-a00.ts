/** The A00 set of HD44780-like modules, where it is not ASCII or half-width katakana. */
const SIGNS: Readonly<Record<string, number>> = {
  '¥': 0x5c,
  '→': 0x7e,
  '←': 0x7f,
  α: 0xe0,
  ä: 0xe1,
  β: 0xe2,
  ε: 0xe3,
  μ: 0xe4,
  σ: 0xe5,
  ρ: 0xe6,
  '√': 0xe8,
  '¢': 0xec,
  ñ: 0xee,
  ö: 0xef,
  θ: 0xf2,
  '∞': 0xf3,
  Ω: 0xf4,
  ü: 0xf5,
  Σ: 0xf6,
  π: 0xf7,
  千: 0xfa,
  万: 0xfb,
  円: 0xfc,
  '÷': 0xfd,
  '█': 0xff,
};

/** Characters that share another's code. */
const OTHER_SPELLINGS: readonly (readonly [string, number])[] = [
  ['\u00a0', 0x20], // no-break space
  ['\u3000', 0x20], // ideographic space
  ['\uffe5', 0x5c], // full-width yen
  ['\u309b', 0xde], // voicing mark, standing alone
  ['\u309c', 0xdf], // semi-voicing mark, standing alone
  ['°', 0xdf],
  ['\u00b5', 0xe4], // micro sign
  ['\u2126', 0xf4], // ohm sign
];

const FIRST_KATAKANA = 0xa1;
const LAST_KATAKANA = 0xdf;

const characters = new Map<number, string>();
const codes = new Map(OTHER_SPELLINGS);
for (let code = 0x20; code < 0x7e; code++) characters.set(code, String.fromCharCode(code));
for (let code = FIRST_KATAKANA; code <= LAST_KATAKANA; code++) {
  const halfWidth = String.fromCharCode(code - FIRST_KATAKANA + 0xff61);
  characters.set(code, halfWidth);
  codes.set(halfWidth.normalize('NFKC'), code);
}
for (const [character, code] of Object.entries(SIGNS)) characters.set(code, character);
for (const [code, character] of characters) codes.set(character, code);

/** Nothing for a user character or an unassigned code. */
export const a00Character = (code: number): string | undefined => characters.get(code);

/** The one code for a character. Full-width katakana get their half-width code. Never a code below 20H. */
export const a00Code = (character: string): number | undefined => codes.get(character);

/** As `a00Code`, but a voiced katakana becomes two codes: the kana, then its mark. */
export function a00Codes(character: string): number[] | undefined {
  const single = a00Code(character);
  if (single !== undefined) return [single];
  const parts = character.normalize('NFD');
  if (!/^[\u30a1-\u30f3][\u3099\u309a]$/.test(parts)) return undefined;
  const [kana, mark] = Array.from(parts, a00Code);
  return kana === undefined || mark === undefined ? undefined : [kana, mark];
}
