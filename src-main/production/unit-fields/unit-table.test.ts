import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readUnitTable } from './unit-table.ts';

const read = (data, fields = ['serial', 'owner'], options = {}, trailingRows = undefined) =>
  readUnitTable({ name: 'units.csv', bytes: Buffer.from(data), trailingRows }, fields, options).units;
const owners = (data, options) => read(data, undefined, options).map(({ values }) => values.owner);

test.each([
  ['commas', 'serial,owner\n007,"Ann, B"\n', 2],
  ['semicolons and a title', 'Week 51, line 2;\r\n;\r\nSerial;OWNER\r\n007;Ann, B\r\n;\r\n', 4],
  ['tabs in UTF-16', Buffer.from('\ufeffowner\tnote\tserial\r\nAnn, B\t\t007', 'utf16le'), 2],
  ['a sep line', '\ufeffsep=:\r\n{serial}:owner\r\n007:Ann, B', 2],
  ['spaces and a guarded number', 'serial , owner\r\r="007", "Ann, B" \r', 3],
  ['a title that is a field', 'Serial\nserial,owner\n007,"Ann, B"\nserial,owner\n', 3],
])('%s', (_, data, row) => {
  expect(read(data)).toEqual([{ row, values: { serial: '007', owner: 'Ann, B' } }]);
});

test.each([
  ['shift-jis', ['山田', 'ソニー', 'ﾔﾏﾀﾞ', '表示']],
  ['windows-1252', ['Müller', 'Éric', 'Größe', 'O’Neil', '5 €', 'Ça', '20°C', 'École à Noël', 'São João']],
])('%s is recognised from one value', (encoding, values) => {
  for (const value of values)
    expect(owners(iconv.encode(`serial;owner\n1;${value}\n`, encoding))).toEqual([value]);
});

test('an unclear encoding is refused with both readings, unless it is given', () => {
  const bytes = iconv.encode('serial,owner\n1,ｱ\n', 'shift-jis');
  expect(() => read(bytes)).toThrow('row 2 is "1,±" in Windows-1252 and "1,ｱ" in Shift-JIS');
  expect(owners(bytes, { encoding: 'shift-jis' })).toEqual(['ｱ']);
});

test.each([
  ['serial,owner\n\n1,\n', 'row 3, column B: {owner} is empty'],
  ['serial,owner\n1,Ann, B\n', 'row 2, column C: "B" lies beyond'],
  ['serial,owner\n1,A\n2,"B\n3,C\n', 'row 3, column B: a quotation mark'],
  ['serial,owner\n1,"A\nB"\n', 'row 2, column B: {owner} holds a line break'],
  ['serial;owner\n1,23457E+11;A\n', 'row 2, column A: the spreadsheet saved'],
  ['serial,owner,serial\n1,A,2\n', 'columns A and C are both {serial}'],
  ['serial,name\n1,A\n', 'row 1: there is no column for {owner}'],
  ['1,A\n', 'No row of units.csv has a heading'],
  ['serial,owner\n', 'has no units'],
  [Buffer.from('serial,owner\n1,M\xc3\xbcller\n2,Andr\xe9\n', 'latin1'), 'row 3: a character is not UTF-8'],
  ['PK\x03\x04', 'is damaged, or is not an .xlsx workbook'],
])('bad table %# is refused', (data, message) => {
  expect(() => read(data)).toThrow(message);
});

test('a field that comes from elsewhere needs no column', () => {
  expect(read('owner\nAnn\n', undefined, { optional: ['serial'] })).toEqual([
    { row: 2, values: { owner: 'Ann' } },
  ]);
});

test('a title over a single column is no unit, and no value is taken for the header', () => {
  expect(read('Serial;\nserial;note\n01;x\n', ['serial'])).toEqual([{ row: 3, values: { serial: '01' } }]);
  expect(read('owner\nAnn; B\n', ['owner'])).toEqual([{ row: 2, values: { owner: 'Ann; B' } }]);
});

test('any quoted values come back as they were', () => {
  const value = fc.string({ unit: fc.constantFrom(...'0aü表,;"|'), minLength: 1 });
  const rows = fc.array(fc.tuple(value, value), { minLength: 1 });
  fc.assert(
    fc.property(rows, fc.constantFrom(',', ';', '\t'), (units, delimiter) => {
      const line = (cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(delimiter);
      const text = [['serial', 'owner'], ...units].map(line).join('\r\n');
      expect(read(text, undefined, {}, 'flash').map(({ values }) => [values.serial, values.owner])).toEqual(
        units,
      );
    }),
  );
});
