import { describe, expect, it } from 'vitest';
import { holds, type Condition } from './condition.ts';
import { fieldSchema, unitsOf } from './field-schema.ts';
import { quoteValue, shownValue, stepOf, withValue } from './field-value.ts';

const field = (type, sample, more = {}) => fieldSchema.parse({ name: 'f', type, sample, ...more });
const celsius = field('number', 20, { min: -40, max: 60, decimals: 1 });

describe('a field', () => {
  it.each([
    [2, 1.005, 101],
    [2, -1.005, -101],
    [0, 2.5, 3],
    [0, -0.4, 0],
    [6, 2147.483647, 2147483647],
  ])('with %i decimals counts %f as %i units', (decimals, value, units) => {
    expect(unitsOf({ decimals }, value)).toBe(units);
  });

  it.each([
    ['number', 5, { min: 5, max: 5.2 }, /less than/],
    ['number', 0, { max: 2148, decimals: 6 }, /too many digits/],
    ['series', [], { max: 3276.8, decimals: 1 }, /too many digits/],
    ['number', 101, {}, /out of range/],
    ['number', 1, { past: [-1] }, /out of range/],
    ['series', [1, 101], {}, /out of range/],
  ])('is refused as a %s of %j with %j', (type, sample, more, cause) => {
    expect(() => field(type, sample, more)).toThrow(cause);
  });

  it('stays as it was stored if it has no type', () => {
    expect(fieldSchema.parse({ name: 'f', sample: '7' })).toEqual({ name: 'f', sample: '7' });
  });
});

describe('a value', () => {
  const [text, lamp, series] = [field('text', ''), field('switch', false), field('series', [])];

  it.each([
    [celsius, ' -3.5 ', -3.5],
    [celsius, '1e1', 10],
    [celsius, 60.04, 60.04],
    [text, 12.5, '12.5'],
    [lamp, 'ON', true],
    [lamp, 0, false],
    [series, '1, 2,3', [1, 2, 3]],
    [series, '[4,5]', [4, 5]],
    [series, '', []],
  ])('is read, case %#', (one, given, sample) => {
    expect(withValue(one, given).sample).toEqual(sample);
  });

  it.each([
    ...['', '0x10', '3,5', '20 C', '1e999', NaN, null, true, [1]].map((bad) => [
      celsius,
      bad,
      /takes a number/,
    ]),
    [celsius, 60.05, /goes from -40 to 60/],
    [text, 'a\u001b@', /control character/],
    [text, 'a\u2028', /control character/],
    [text, 'x'.repeat(201), /more than 200/],
    [text, {}, /takes text/],
    [lamp, 2, /is a switch/],
    [lamp, ['on'], /is a switch/],
    [series, '1,,2', /takes a number/],
    [series, Array(257).fill(1), /up to 256/],
  ])('is refused with its cause, case %#', (one, given, cause) => {
    expect(() => withValue(one, given)).toThrow(cause);
  });

  it.each([
    [{ ...celsius, sample: -0.04 }, '0.0'],
    [{ ...celsius, sample: -0.25, unit: '°C' }, '-0.3°C'],
    [{ ...celsius, sample: -5, width: 6 }, '  -5.0'],
    [{ ...celsius, sample: -5, width: 6, padding: 'zero' }, '-005.0'],
    [{ ...celsius, isStale: true, width: 4, padding: 'zero', unit: '%' }, '  --%'],
    [{ ...lamp, off: 'Shut' }, 'Shut'],
    [{ ...series, sample: [1, 2.5] }, '1 3'],
    [{ ...text, isStale: true }, '--'],
  ])('is shown, case %#', (one, shown) => {
    expect(shownValue(one)).toBe(shown);
  });

  it('stands at the nearest step of its range', () => {
    expect([-40, -35.1, -35, 10, 60].map((value) => stepOf(celsius, value, 10))).toEqual([0, 0, 1, 5, 10]);
  });

  it('is quoted with nothing that a terminal would act on', () => {
    expect(quoteValue('\u001b\u009b\u202e')).toBe('"\\u001b\ufffd\ufffd"');
    expect(quoteValue('x'.repeat(99))).toHaveLength(40);
  });
});

describe('a condition', () => {
  const ALL: Condition['is'][] = [
    'above',
    'below',
    'at-least',
    'at-most',
    'equal',
    'unequal',
    'empty',
    'filled',
    'on',
    'off',
    'stale',
    'fresh',
  ];

  it.each([
    [celsius, 19.9, 'above at-least unequal fresh'],
    [celsius, 20.04, 'at-least at-most equal fresh'],
    [celsius, 20.05, 'below at-most unequal fresh'],
    [celsius, '20', 'fresh'],
    [{ ...celsius, isStale: true }, 20, 'stale'],
    [field('text', 'e\u0301'), '\u00e9', 'equal filled fresh'],
    [field('text', ''), 'a', 'unequal empty fresh'],
    [field('switch', true), undefined, 'on fresh'],
    [field('series', []), undefined, 'empty fresh'],
    [{ ...celsius, name: 'other' }, 20, ''],
  ])('holds, case %#', (one, value, expected) => {
    expect(ALL.filter((is) => holds({ fields: [one] }, { field: 'f', is, value })).join(' ')).toBe(expected);
  });
});
