import { expect, test } from 'vitest';
import { VfdError } from './errors.ts';
import { english, listOf, Message, msg } from './message.ts';
import { gp1212a02a } from './modules/gp1212a02a/index.ts';

test('a message holds its key, its values and its English', () => {
  const inner = msg`${3} bytes`;
  expect({ ...msg`"${'Logo'}" takes ${inner}.` }).toEqual({
    key: '"{0}" takes {1}.',
    values: ['Logo', inner],
    text: '"Logo" takes 3 bytes.',
  });
});

test('one template gives each call its own values', () => {
  expect([0, 1].map((n) => msg`Page ${n}`.text)).toEqual(['Page 0', 'Page 1']);
});

test.each(['{0}', '{1}', '$&', "'{'", ''])("a user's text %j stays as it is", (name) => {
  expect(msg`${name} and ${'b'}`.text).toBe(`${name} and b`);
  expect(new Message('{0} and {1}', [name, 'b']).text).toBe(`${name} and b`);
});

test('a place without a value stays in the text', () => {
  expect(new Message('Write {0}.').text).toBe('Write {0}.');
});

test('strings, JSON and another thread get the English', () => {
  const message = msg`Line ${2}`;
  expect([String(message), english(structuredClone(message)), english('Line 2')]).toEqual(
    Array(3).fill('Line 2'),
  );
  expect(JSON.stringify({ message })).toBe('{"message":"Line 2"}');
});

test.each([
  ['', 'and', ''],
  ['a', 'or', 'a'],
  ['ab', 'and', 'a and b'],
  ['abc', 'or', 'a, b or c'],
  ['abcde', undefined, 'a, b, c, d, e'],
] as const)('the list of %j with %s reads %j', (letters, last, text) => {
  expect(english(listOf(Array.from(letters), last))).toBe(text);
});

test('a long list does not overflow the stack', () => {
  const items = Array.from({ length: 20_000 }, (_, n) => String(n));
  expect(english(listOf(items))).toBe(items.join(', '));
});

test('an error has strings, and its words beside them', () => {
  const message = msg`There is no ${'x'}.`;
  const error = new VfdError('input', message, 'Add one.', { cause: 1 });
  expect(error).toMatchObject({ message: 'There is no x.', remedy: 'Add one.', cause: 1 });
  expect(error.words).toEqual({ message, remedy: 'Add one.' });
});

test('a skip is plain data, and has its words', () => {
  const decoder = gp1212a02a.wires[0].createDecoder();
  decoder.push(Uint8Array.of(0x1b));
  const skip = decoder.end()[0]?.skip;
  expect(skip).toStrictEqual({ reason: 'cutOff', message: skip?.words?.text });
  expect(skip?.words?.key).toBe('A command is cut off after {0} of at least {1} bytes.');
});

test('a warning is plain data, and has its words', () => {
  const emulator = gp1212a02a.createEmulator();
  emulator.apply({ name: 'controlMacro', action: 'start' });
  const [warning] = emulator.takeWarnings();
  const message = 'Macro start was ignored, because no macro is defined.';
  expect(warning).toStrictEqual({ atMs: 0, message });
  expect(warning?.words?.key).toBe(message);
});
