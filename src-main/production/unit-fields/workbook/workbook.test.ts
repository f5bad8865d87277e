import { VfdError } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readUnitTable } from '../unit-table.ts';

const STRICT = 'http://purl.oclc.org/ooxml/officeDocument/relationships';
const links = (pairs) =>
  `<Relationships>${pairs.map(([kind, to], at) => `<Relationship Id="r${at}" Type="${STRICT}/${kind}" Target="${to}"/>`).join('')}</Relationships>`;
const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const row = (...cells) => `<row>${cells.join('')}</row>`;
const sheet = (rows, after = '') =>
  `<worksheet><sheetData>${row(text('serial'), text('lot'))}${rows}</sheetData>${after}</worksheet>`;

/** A workbook whose style 1 has `format`, and whose elements all have a prefix. */
function workbook(sheets, { format = 0, properties = '', hidden = -1, level = 6 } = {}) {
  const custom = typeof format === 'string' ? `<numFmt numFmtId="164" formatCode='${format}'/>` : '';
  const parts = {
    '_rels/.rels': links([['officeDocument', '/xl/book.xml']]),
    'xl/_rels/book.xml.rels': links([
      ...sheets.map((_, at) => ['worksheet', `${at}.xml`]),
      ['styles', 'styles.xml'],
      ['sharedStrings', 'strings.xml'],
    ]),
    'xl/book.xml': `<workbook>${properties}<sheets>${sheets.map((_, at) => `<sheet name="S${at}" r:id="r${at}" state="${at === hidden ? 'hidden' : 'visible'}"/>`).join('')}</sheets></workbook>`,
    'xl/styles.xml': `<styleSheet><numFmts>${custom}</numFmts><cellXfs><xf/><xf numFmtId="${custom ? 164 : format}"/></cellXfs></styleSheet>`,
    'xl/strings.xml': '<sst><si><r><t>山</t></r><r><t>田_x0031_</t></r><rPh><t>ヤマダ</t></rPh></si></sst>',
    ...Object.fromEntries(sheets.map((xml, at) => [`xl/${at}.xml`, xml])),
  };
  const files = Object.entries(parts).map(([path, xml]) => [path, Buffer.from(xml.replace(/<\/?/g, '$&x:'))]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level, mtime: '2026-01-01' }));
}

const read = (bytes, fields = ['serial']) =>
  readUnitTable({ name: 'u.xlsx', bytes }, fields).units.map(({ values }) => Object.values(values).join(' '));
const number = (value) => `<c s="1"><v>${value}</v></c>`;

test.each([
  [number(417), { format: '00000' }, '00417'],
  [number(417), { format: '"SN-"0000' }, 'SN-0417'],
  [number('1.23456789012345E+14'), {}, '123456789012345'],
  [number('0.30000000000000004'), {}, '0.3'],
  [number(36526), { format: 'dd.mm.yyyy' }, '01.01.2000'],
  [number(35064), { format: 14, properties: '<workbookPr date1904="true"/>' }, '2000-01-01'],
  ['<c s="1" t="d"><v>2000-01-01T12:30:00</v></c>', { format: 'd/m/yy h:mm' }, '1/1/00 12:30'],
  ['<c t="s"><v>0</v></c>', {}, '山田1'],
  ['<c s="1" t="str"><f>B1</f><v>A&amp;B</v></c>', { format: '"No. "@' }, 'No. A&B'],
  ['<c t="b"><v>1</v></c>', {}, 'TRUE'],
  [text('12E4'), {}, '12E4'],
])('%s with %j shows %s', (cell, options, shown) => {
  expect(read(workbook([sheet(row(cell))], options))).toEqual([shown]);
});

test.each([
  [row('<c t="e"><v>#N/A</v></c>'), {}, 'row 2, column A: the spreadsheet saved "#N/A"'],
  [row('<c><f>1+1</f><v/></c>'), {}, 'has no saved result'],
  [row(number('1234567890123450000')), { format: '0' }, '15 digits'],
  [row(number(123456)), { format: 11 }, 'saved "1.23E+05"'],
  [row(number(46000)), { format: '[$-411]ggge' }, 'number format'],
  [`<row r="7" hidden="1">${text('A')}</row>`, {}, 'row 7 is hidden'],
  [
    row(number(101)) + row(number(102)) + row('<c><f>SUM(A2:A3)</f><v>203</v></c>'),
    {},
    'a total or a note: row 4',
  ],
  [row(text('A')), { hidden: 0 }, 'is hidden'],
  [row('<c><f>1+1</f><v>0</v></c>'), { properties: '<calcPr fullCalcOnLoad="1"/>' }, 'has no saved result'],
  ['<row>', {}, 'is damaged'],
])('%s with %j is refused', (rows, options, message) => {
  expect(() => read(workbook([sheet(rows)], options))).toThrow(message);
});

test('a merged cell gives its value to each of its rows', () => {
  const rows = row(text('A'), text('L1')) + row(text('B'), text('covered')) + row(text('C'));
  const merged = sheet(rows, '<mergeCells><mergeCell ref="B2:B4"/></mergeCells>');
  expect(read(workbook([merged]), ['serial', 'lot'])).toEqual(['A L1', 'B L1', 'C L1']);
});

test('the units come from the one visible sheet that has any', () => {
  const sheets = [sheet(''), sheet(row(text('A'))), sheet(row(text('B')))];
  expect(read(workbook(sheets, { hidden: 1 }))).toEqual(['B']);
  expect(() => read(workbook(sheets))).toThrow('u.xlsx, sheet "S1", u.xlsx, sheet "S2"');
});

test('other kinds of workbook are refused by name', () => {
  const compound = Buffer.from('d0cf11e0a1b11ae1', 'hex');
  expect(() => read(compound)).toThrow('(.xls)');
  expect(() => read(Buffer.concat([compound, Buffer.from('EncryptedPackage', 'utf16le')]))).toThrow(
    'encrypted',
  );
  expect(() =>
    read(zipSync({ mimetype: Buffer.from('application/vnd.oasis.opendocument.spreadsheet') })),
  ).toThrow('(.ods)');
});

test('a zip bomb is stopped, whether it states its size or not', () => {
  const bytes = workbook([sheet(row(text('A'.repeat(100_000))))]);
  const size = bytes.lastIndexOf('xl/0.xml') - 46 + 24;
  bytes.writeUInt32LE(2 ** 31, size);
  expect(() => read(bytes)).toThrow('holds too much');
  bytes.writeUInt32LE(100, size);
  expect(() => read(bytes)).toThrow('is damaged');
});

test('a changed byte never gives another serial', () => {
  const whole = workbook([sheet(row(text('SN-1')))], { level: 0 });
  const places = fc.oneof(fc.nat(whole.length - 1), fc.constant(whole.indexOf('SN-1') + 3));
  fc.assert(
    fc.property(places, fc.integer({ min: 1, max: 255 }), (at, bits) => {
      const bytes = Buffer.from(whole);
      bytes[at] ^= bits;
      try {
        return read(bytes).join() === 'SN-1';
      } catch (error) {
        return error instanceof VfdError;
      }
    }),
  );
});
