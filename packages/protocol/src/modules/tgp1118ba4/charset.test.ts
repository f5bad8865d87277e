import { expect, it } from 'vitest';
import { standInFont } from '../../glyphs/index.ts';
import { characterOf, codeOf } from './charset.ts';

it.each(
  Object.entries({
    à: 0x10,
    Ä: 0x15,
    ß: 0x1b,
    ' ': 0x20,
    A: 0x41,
    '\\': 0x5c,
    é: 0x82,
    Ç: 0x8b,
    Î: 0x97,
    ü: 0xa4,
    ｦ: 0xb5,
    ｱ: 0xc0,
    ﾅ: 0xd8,
    ﾑ: 0xe8,
    ﾝ: 0xf7,
  }),
)('6.2: %s is code %i', (character, code) => {
  expect(codeOf(character)).toBe(code);
  expect(characterOf(code)).toBe(character);
});

it('has no code for a control character, nor for what the table does not tell', () => {
  const controls = Array.from({ length: 0x20 }, (_, code) => String.fromCharCode(code));
  expect([...controls, ...'~°ö表'].filter((character) => codeOf(character) !== undefined)).toEqual([]);
});

it.each(['6x8', '12x16'])('has a stand-in in %s for each character', (id) => {
  const known = Array.from({ length: 0x100 }, (_, code) => characterOf(code) ?? []).flat();
  expect(known.filter((character) => !standInFont(id).glyph(character))).toEqual([]);
});
