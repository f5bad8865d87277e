import { readFileSync } from 'node:fs';
import { inputError, isTrailingRowsError } from '@vfd-studio/api';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasShared, needsShared, sharedPath } from '../../../test-support/shared.ts';
import { judgeTable } from './judge-table.ts';
import { readUnitTable } from './unit-table.ts';

const read = (rows, trailingRows = undefined) =>
  readUnitTable(
    { name: 'u.csv', bytes: Buffer.from(`serial;qty\n${rows.join('\n')}`), trailingRows },
    ['serial'],
    { unique: ['serial'] },
  );
const serials = (...args) => read(...args).units.map(({ values }) => values.serial);

test.each(
  '#NV|#BEZUG!|#¡REF!|#¿NOMBRE?|#ЗНАЧ!|#ДЕЛ/0!|#Н/Д|#N/D|#n/a|#WAARDE!|#スピル!|Err:502|Fehler:502|#ERROR!|####|1.23e+11|1.24E11|1,25E+011|1E-05|１．２Ｅ＋１１|1.2×10^11|1.2 x 10¹¹|5·10⁻³|-.5e3|12E4|1E5'.split(
    '|',
  ),
)('%s is refused, as the last row too, and even where notes are skipped', (value) => {
  expect(() => read(['SN-1', 'SN-2', value], 'skip')).toThrow(
    'u.csv, row 4, column A: the spreadsheet saved',
  );
});

test.each(['#12', '#A-7', '#1 Fan', '#ABC', 'E5', '12E', '00E4', '4x10', 'SN1E5', 'SUM-1', 'Total Energy'])(
  '%s is a value',
  (value) => {
    expect(serials([value])).toEqual([value]);
  },
);

test('an exponent is a value where it is stated as text, or stands among codes', () => {
  expect(serials(['="12E4"'])).toEqual(['12E4']);
  expect(serials(['12E9', '12EA', '1300'])).toEqual(['12E9', '12EA', '1300']);
});

test('a serial in two rows names both', () => {
  expect(() => read(['SN-1', 'SN-2', '="SN-1"'])).toThrow(
    'row 4, column A: {serial} is "SN-1", as in row 2.',
  );
});

test.each([
  [
    ['SN-1', 'SN-2'],
    [';', 'Total;2'],
  ],
  [
    ['SN-1', 'SN-2'],
    ['合計;2', 'Checked by Ann'],
  ],
  [['SN-1', 'SN-2'], ['2 units']],
  [['SN-1', 'SN-2'], ['2']],
  [['SN-1', 'SN-2'], [';2']],
  [['SN-1'], ['Printed 2026-12-24']],
  [['000417', '000418'], ['2']],
  [
    ['1', '2'],
    ['', '3'],
  ],
  [['1', '2'], ['3;Summe:']],
  [
    ['Ann', 'Bo'],
    ['', 'end of list'],
  ],
])('%j then %j needs the word of the user', (units, notes) => {
  const rows = [...units, ...notes];
  expect(() => read(rows)).toThrow(expect.toSatisfy(isTrailingRowsError));
  expect(serials(rows, 'skip')).toEqual(units);
  expect(String(read(rows, 'skip').notes)).toContain(`row ${rows.length + 1} (`);
});

test('a subtotal is skipped without the units below it, or flashed on request', () => {
  const rows = ['SN-1', 'Subtotal', 'SN-2'];
  expect(serials(rows, 'skip')).toEqual(['SN-1', 'SN-2']);
  expect(serials(rows, 'flash')).toEqual(rows);
});

test('no series of serials is taken for a note', () => {
  const spellings = [(n) => `${n}`, (n) => `SN-${n}`, (n) => `A${n}`, (n) => `${n}`.padStart(6, '0')];
  fc.assert(
    fc.property(
      fc.constantFrom(...spellings),
      fc.nat(1100),
      fc.integer({ min: 1, max: 30 }),
      (spell, first, length) => {
        const rows = Array.from({ length }, (_, at) => spell(first + at));
        expect(serials(rows)).toEqual(rows);
      },
    ),
  );
  expect(serials(['SN-1', '', 'SN-2'])).toEqual(['SN-1', 'SN-2']);
});

test('every row is checked with the other fields, and the first few faults are named', () => {
  const check = ({ serial, lot }) => {
    if (Number(serial) % 2) throw inputError(`${lot}${serial} is too wide.`, 'Shorten it.');
  };
  expect(() => judgeTable(read([...'123456789']), check, { lot: 'L' })).toThrow(
    'u.csv, row 2: L1 is too wide. Also row 4: L3 is too wide. Also row 6: L5 is too wide. In all, 5 rows have faults.',
  );
});

test.skipIf(!hasShared)(needsShared('the sample tables'), () => {
  const sample = (name, fields = ['serial']) =>
    readUnitTable({ name, bytes: readFileSync(sharedPath('inputs/units', name)) }, fields, {
      unique: ['serial'],
    });
  expect(() => sample('serial-twice.csv')).toThrow(/row 3.*row 2/);
  expect(() => sample('german-errors.csv', ['serial', 'customer'])).toThrow(/row 2.*row 3.*row 4/);
  expect(() => sample('exponents.csv')).toThrow(/row 2.*row 3.*row 4/);
  expect(() => sample('total-row.csv')).toThrow('row 5 ("Total 2")');
  expect(sample('serials.xlsx').units.map(({ values }) => values.serial)).toEqual(['SN-1', 'SN-2', 'SN-3']);
});
