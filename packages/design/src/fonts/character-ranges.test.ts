import fc from 'fast-check';
import { VfdError } from '@vfd-studio/protocol';
import { expect, test } from 'vitest';
import { charactersTyped, searchCharacters } from './characters.ts';
import { charactersInRanges } from './import/characters.ts';

const imported = (text) => charactersInRanges(text).replace(/\p{Cc}/gu, '');
const typed = (text) => charactersTyped(text).join('');

test.each([
  ['41-43', 'ABC'],
  ['A-C', 'ABC'],
  ['0-3', '0123'],
  ['0-21', ' !'],
  ['U+41-43', 'ABC'],
  ['u+0041..U+0043', 'ABC'],
  ['0x41–0x43', 'ABC'],
  ['A-U+43', 'ABC'],
  ['41-42,B0', 'AB°'],
  ['41-42; 0xB0,', 'AB°'],
  [',-/', ',-./'],
  ['--/', '-./'],
  ['ぁ-ぃ', 'ぁあぃ'],
  ['😀-😁', '😀😁'],
  ['D7FF-E000', '\ud7ff\ue000'],
])('%s means the same to the importer, Add glyphs and the search', (text, expected) => {
  expect([imported(text), typed(text)]).toEqual([expected, expected]);
  expect(searchCharacters([...expected, 'z'], text).join('')).toBe(expected);
});

test('a lone B0 is a code only where no plain characters are taken', () => {
  expect([imported('B0 , 41 - 42'), typed('B0')]).toEqual(['°AB', 'B0']);
  expect(() => imported('hello')).toThrow('"hello" is not a Unicode range');
});

test.each([
  ['7E-20', 'backwards'],
  ['U+110000', 'beyond Unicode'],
  ['0-FFFF 20-21', 'more than 65536'],
])('%s is refused by both', (text, cause) => {
  for (const read of [imported, typed]) expect(() => read(text)).toThrow(cause);
});

test('any text is read, or refused with a remedy', () => {
  const unit = fc.constantFrom(...'09aFz-–,; 😀', '..', 'U+', '0x', '\ud800');
  fc.assert(
    fc.property(fc.string({ unit }), fc.constantFrom(imported, typed), (text, read) => {
      try {
        read(text);
        return true;
      } catch (error) {
        return error instanceof VfdError;
      }
    }),
  );
});
