import { expect, test } from 'vitest';
import { linkC, wordsOf } from './link.ts';

const link = (sources: string[], root: string, ...uses: string[]): string[] =>
  linkC(sources, root, new Set(uses)).split('\n\n');

test('each definition stands after those that it names, and the unused are left out', () => {
  const [first, unused, second] = [
    'static int first(void) { return second(); }',
    'static int unused(void) { return 0; }',
    '/* Not unused. */\nstatic int second(void) { return 2; }',
  ];
  const root = 'int call(void) { return first(); }';
  expect(link([`${first}\n\n${unused}`, second], root)).toEqual([second, first, root]);
});

test.each([
  ['#define LIMIT 3', 'LIMIT'],
  ['enum { LOW = 1, HIGH };', 'HIGH'],
  ['typedef struct {\n  int x;\n} point;', 'point'],
  ['typedef void (*painter)(int x);', 'painter'],
  ['static const uint8_t dots[2][3] IN_FLASH = {{0}};', 'dots'],
  ['static const uint8_t *skip(const uint8_t *at) {\n  at++;\n\n  return at;\n}', 'skip'],
])('%s is found by its name', (definition, name) => {
  const root = `void call(void) { ${name}; }`;
  expect(linkC([definition], root, new Set())).toBe(`${definition}\n\n${root}`);
});

test('comments, strings, numbers and members name nothing', () => {
  expect(wordsOf(`one /* two */ "three \\" four" 'f' 0x5u a.six b->seven`)).toEqual(['one', 'a', 'b']);
});

test('blocks under USES_ are settled, and other conditions stay', () => {
  const source = (...lines: string[]): string => ['static void work(void) {', ...lines, '}'].join('\n');
  const avr = ['#ifdef __AVR__', '  avr();', '#else', '  other();', '#endif'];
  const both = source(
    '#if USES_A',
    ...avr,
    '#if !USES_B',
    '  only_a();',
    '#endif',
    '#else',
    '  no_a();',
    '#endif',
  );
  const settled = (...uses: string[]): unknown => link([both], 'void call(void) { work(); }', ...uses)[0];
  expect(settled()).toBe(source('  no_a();'));
  expect(settled('A')).toBe(source(...avr, '  only_a();'));
  expect(settled('A', 'B')).toBe(source(...avr));
});

test('a name that is defined twice is refused', () => {
  expect(() => link(['#define SIZE 1', 'enum { SIZE };'], 'void call(void) {}')).toThrow(
    'defines SIZE twice',
  );
});
