import fc from 'fast-check';
import { expect, it } from 'vitest';
import { splitCharacters } from './characters.ts';

it.each([
  ['', []],
  ['u\u0308b', ['ü', 'b']],
  ['か\u3099', ['が']],
  ['ｶﾞﾊﾟ', ['ｶ', 'ﾞ', 'ﾊ', 'ﾟ']],
  ['👩‍🔧🇯🇵', ['👩‍🔧', '🇯🇵']],
])('splits %j', (text, characters) => {
  expect(splitCharacters(text)).toEqual(characters);
});

it('loses nothing', () => {
  fc.assert(
    fc.property(
      fc.string({ unit: 'binary' }),
      (text) => splitCharacters(text).join('') === text.normalize('NFC'),
    ),
  );
});
