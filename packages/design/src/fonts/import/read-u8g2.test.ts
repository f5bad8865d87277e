import { expect, it } from 'vitest';
import { fontReaderOf } from './recognise.ts';
import { readU8g2 } from './read-u8g2.ts';

/** Fields of bits, each with its lowest bit first. */
function packed(...fields: [value: number, bits: number][]): number[] {
  const bits = fields.flatMap(([value, count]) =>
    Array.from({ length: count }, (_, at) => (value >> at) & 1),
  );
  return Array.from({ length: Math.ceil(bits.length / 8) }, (_, at) =>
    bits.slice(at * 8, at * 8 + 8).reduce((byte, bit, place) => byte | (bit << place), 0),
  );
}

// prettier-ignore
const FIELDS = packed(
  [3, 2], [2, 2], // 3 wide and 2 high
  [2 + 1, 2], [2 - 1, 2], [8 + 5, 4], // 1 to the right, 1 below the baseline, an advance of 5
  [1, 2], [1, 2], [1, 1], [0, 1], // 1 dark and 1 lit, twice
  [0, 2], [2, 2], [0, 1], // 2 lit
);
const GLYPH = { advance: 5, left: 1, top: 1, rows: ['.#.', '###'] };

const HEADER = [2, 0, 2, 2, 2, 2, 2, 2, 4, 3, 4, 1, -1 & 0xff, 1, 0, 1, 0, 0, 0, 0, 5, 0, 7];
const LOW = [0x41, 5, ...FIELDS, 0, 0];
const HIGH = [0x26, 0x65, 6, ...FIELDS, 0, 0];
const FONT = [...HEADER, ...LOW, 0, 4, 0xff, 0xff, ...HIGH];

/** As bdfconv writes it, the last 0 being the string's own. */
const literal = (bytes: number[], name = 'u8g2_font_a'): string =>
  `/* "a */\nconst uint8_t ${name}[${bytes.length}] U8G2_FONT_SECTION("${name}") = \n  "${bytes
    .slice(0, -1)
    .map((byte, at) => (byte === 0x41 ? 'A' : `\\${byte.toString(8)}`) + (at % 9 ? '' : '"\n  "'))
    .join('')}";\n`;

const read = (bytes: Uint8Array) => fontReaderOf(bytes)?.read?.('a.c', bytes, {});

it.each([
  ['octal escapes', literal(FONT)],
  ['no jump table, as before 2.23', literal([...HEADER, ...LOW, ...HIGH])],
  ['a jump table of two blocks', literal([...HEADER, ...LOW, 0, 8, 0x26, 0x65, 0, 6, 0xff, 0xff, ...HIGH])],
  ['hexadecimal escapes', `char a[] = "${FONT.map((byte) => `\\x${byte.toString(16)}`).join('')}";`],
  [
    'numbers, after a picture',
    `char b[] = { 1, 2 };\nconst uint8_t a[] PROGMEM = { // c\n${FONT.join(', ')} };`,
  ],
])('reads a font with %s', (_, text) => {
  expect(read(Buffer.from(text))).toEqual({
    format: 'u8g2',
    name: 'a',
    ascent: 3,
    descent: 1,
    glyphs: new Map([
      ['A', GLYPH],
      ['♥', GLYPH],
    ]),
    notes: [],
  });
});

it('reads alike with a byte-order mark, UTF-16 and CRLF', () => {
  const text = `\ufeff${literal(FONT).replaceAll('\n', '\r\n')}`;
  for (const bytes of [
    Buffer.from(text),
    Buffer.from(text, 'utf16le'),
    Buffer.from(text, 'utf16le').swap16(),
  ])
    expect(read(bytes)?.glyphs.get('♥')).toEqual(GLYPH);
});

it('says which of several fonts it took', () => {
  const { notes } = readU8g2('a.c', literal(FONT) + literal(FONT, 'other'));
  expect(notes?.[0]?.text).toContain('holds 2 fonts, and the first was read: u8g2_font_a');
});

it('says when the header counts other glyphs', () => {
  expect(readU8g2('a.c', literal(FONT.with(0, 3))).notes?.[0]?.text).toContain('some may be lost');
});

it('takes the codes in a chosen character set', () => {
  expect(readU8g2('a.c', literal(FONT.with(23, 0xc6)), 'cp1251').glyphs.get('Ж')).toEqual(GLYPH);
});

it('leaves a sketch that only uses a font to the picture readers', () => {
  const sketch = `uint8_t logo[] = { ${'0,'.repeat(64)} }; void setup() { u8g2.setFont(u8g2_font_6x10_tf); }`;
  expect(fontReaderOf(Buffer.from(sketch))).toBeUndefined();
});

it.each([
  [literal(FONT).slice(0, -9), 'cut off'],
  [literal(FONT).replace('A', 'é'), 'other than bytes'],
  [literal(FONT.with(22, 9)), 'does not match'],
  [literal(FONT.slice(0, -4)), 'above U+00FF'],
  [literal(FONT.with(25, FIELDS[0] | 0x0f)), 'do not fill'],
])('refuses a damaged font (%#)', (text, cause) => expect(() => read(Buffer.from(text))).toThrow(cause));
