import { Message, msg } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import japanese from './ja.json';
import { translator } from './translate.ts';

const inJapanese = translator('ja', japanese);
const placesIn = (text: string) => new Set(text.match(/\{\d+\}/g));

test('each entry parses, and shows the values of its key and no others', () => {
  // A value that spells its own place makes the result comparable with the key.
  const wrong = Object.keys(japanese).filter((key) => {
    const values = [...placesIn(key)].map((_, at) => `{${at}}`);
    const shown = placesIn(inJapanese(new Message(key, values)));
    return shown.size !== values.length || values.some((value) => !shown.has(value));
  });
  expect(wrong).toEqual([]);
});

test('a message inside another is translated too, and a missing key shows in English', () => {
  const t = translator('ja', { 'Cannot write {0}: {1}.': '{1}: {0}', 'the disk is full': '満杯' });
  expect(t(msg`Cannot write ${'a.bin'}: ${msg`the disk is full`}.`)).toBe('満杯: a.bin');
  expect(t(msg`Tried ${2} times: ${msg`the disk is full`}.`)).toBe('Tried 2 times: 満杯.');
  expect(t(msg`constructor`)).toBe('constructor');
});

test("a user's words stay as they are, though they equal a key or look like ICU", () => {
  const names = fc.oneof(fc.constantFrom(...Object.keys(japanese), "'{0}' <b> $&"), fc.string());
  fc.assert(
    fc.property(names, (name) => {
      expect(inJapanese(msg`"${name}" is locked.`)).toBe(`「${name}」はロックされています。`);
    }),
  );
});
