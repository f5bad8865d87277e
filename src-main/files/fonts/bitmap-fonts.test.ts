import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { fontFormatOf, fontReaderOf } from '@vfd-studio/design/fonts';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { createPcf, createPsf } from '../../../test-support/bitmap-fonts.ts';
import { hasShared, needsShared, sharedPath } from '../../../test-support/shared.ts';
import { importFont } from './import-font.ts';

const read = (bytes, request = {}) => fontReaderOf(bytes).read('a', bytes, request);
const rowsOf = ({ glyphs }) => Object.fromEntries(Array.from(glyphs, ([key, { rows }]) => [key, rows]));
const notesOf = ({ notes }) => notes.map(({ text }) => text);
const cell = (width, height) =>
  fc.array(fc.string({ unit: fc.constantFrom('#', '.'), minLength: width, maxLength: width }), {
    minLength: height,
    maxLength: height,
  });
const anyCell = fc
  .tuple(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 5 }))
  .chain((size) => cell(...size));
/** Eight dots that show a number. */
const numbered = (value) => [value.toString(2).padStart(8, '0').replaceAll('0', '.').replaceAll('1', '#')];

test.skipIf(!hasShared).each(['pcf.pcf.gz', 'psf.psf', 'unifont.hex'])(
  needsShared('%s gives its right result'),
  async (file) => {
    const { font, notes } = await importFont(file, readFileSync(sharedPath('inputs/fonts', file)), {});
    const picture = sharp(sharedPath('inputs/fonts', file.replace(/\..*/, '.right.png')));
    const { data, info } = await picture.greyscale().raw().toBuffer({ resolveWithObject: true });
    const right = Array.from(data, (grey) => (grey > 127 ? '#' : '.'))
      .join('')
      .match(new RegExp(`.{${info.width}}`, 'g'));
    const glyphs = Object.values(font.glyphs);
    expect(glyphs[0].map((_, y) => glyphs.map((rows) => rows[y]).join(''))).toEqual(right);
    expect(notes).toEqual([]);
  },
);

describe('PCF', () => {
  const layouts = [1, 2, 4, 8].flatMap((padding) =>
    [1, 2, 4]
      .filter((unit) => unit <= padding)
      .flatMap((unit) =>
        [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => ({
          padding,
          unit,
          highByte: !!(bits & 1),
          highBit: !!(bits & 2),
          compressed: !!(bits & 4),
        })),
      ),
  );

  test('every byte order, bit order, padding, scan unit and form of metrics gives the same dots', () => {
    const offset = fc.integer({ min: -3, max: 3 });
    const property = fc.property(anyCell, anyCell, offset, offset, (a, b, left, descent) => {
      for (const layout of layouts) {
        const font = read(
          createPcf(
            [
              { code: 0x41, rows: a },
              { code: 0x143, rows: b, left, descent },
            ],
            layout,
          ),
        );
        expect(rowsOf(font), JSON.stringify(layout)).toEqual({ A: a, Ń: b });
        expect(font.glyphs.get('Ń')).toMatchObject({ left, top: b.length - descent });
      }
    });
    fc.assert(property, { numRuns: 4 });
  });

  test('codes of one or two bytes are in the declared character set, or the chosen one', () => {
    const font = (code, charset) => createPcf([{ code, rows: ['#'] }], { charset });
    expect(rowsOf(read(font(0x467c, 'JISX0208.1983-0')))).toEqual({ 日: ['#'] });
    expect(rowsOf(read(font(0xf6, 'KOI8-R')))).toEqual({ Ж: ['#'] });
    expect(rowsOf(read(font(0xc6, 'ISO8859-1'), { charset: 'cp1251' }))).toEqual({ Ж: ['#'] });
  });

  test('a glyph without a code is counted', () => {
    const font = read(
      createPcf([
        { code: 65, rows: ['#'] },
        { code: 65, rows: ['##'] },
      ]),
    );
    expect(notesOf(font)).toEqual([expect.stringMatching(/left out.*: 1\./)]);
  });

  test('a file cut anywhere is refused, as is a glyph that ends inside a swapped scan unit', () => {
    const glyphs = [{ code: 65, rows: ['#.', '.#', '##'] }];
    const whole = createPcf(glyphs);
    for (let length = 4; length < whole.length; length++)
      expect(() => read(whole.subarray(0, length))).toThrow('ends too soon');
    expect(() => read(createPcf(glyphs, { padding: 1, unit: 4, highByte: false }))).toThrow('scan unit');
  });
});

describe('PSF', () => {
  test('version 2 has cells of any size, and characters beyond 16 bits', () => {
    fc.assert(
      fc.property(anyCell, (rows) => {
        expect(rowsOf(read(createPsf(2, [rows], [['\ufeffЖ🔔']])))).toEqual({
          '\ufeff': rows,
          Ж: rows,
          '🔔': rows,
        });
      }),
    );
  });

  test.each([1, 2])(
    'version %i: a sequence is kept if it is one character, and the rest is counted',
    (version) => {
      const table = [['AА'], ['', 'A\u030a', 'x\u0301'], ['é'], ['', 'e\u0301', 'fi']];
      const font = read(createPsf(version, [1, 2, 3, 4].map(numbered), table));
      expect(rowsOf(font)).toEqual({
        A: numbered(1),
        А: numbered(1),
        Å: numbered(2),
        'x\u0301': numbered(2),
        é: numbered(3),
      });
      expect(notesOf(font)).toEqual([
        expect.stringMatching(/^Glyphs left out.*: 1\./),
        expect.stringMatching(/^Sequences left out.*: 1\./),
      ]);
    },
  );

  test.each([1, 2])('version %i without a table is code page 437, and says so', (version) => {
    const bytes = createPsf(
      version,
      Array.from({ length: 512 }, (_, code) => numbered(code % 256)),
    );
    const font = read(bytes);
    expect(rowsOf(font)).toMatchObject({
      '♥': numbered(3),
      '▼': numbered(0x1f),
      A: numbered(0x41),
      '⌂': numbered(0x7f),
      é: numbered(0x82),
      '░': numbered(0xb0),
    });
    expect(notesOf(font)).toEqual([
      expect.stringMatching(/437.*--charset/),
      expect.stringMatching(/left out.*: 255\./),
    ]);
    const chosen = read(bytes, { charset: 'cp866' });
    expect(rowsOf(chosen).Ж).toEqual(numbered(0x86));
    expect(notesOf(chosen).join()).not.toContain('437');
  });

  test('the baseline is under the capitals', async () => {
    const bytes = createPsf(
      2,
      [
        ['..', '##', '..', '..'],
        ['..', '##', '.#', '#.'],
      ],
      [['H'], ['g']],
    );
    expect((await importFont('a', gzipSync(bytes), {})).font).toMatchObject({
      width: 2,
      height: 4,
      baseline: 2,
    });
  });

  test('a file cut anywhere is refused, as is a table that is not UTF-8', () => {
    const whole = createPsf(2, [['#.', '.#']], [['A']]);
    for (let length = 4; length < whole.length; length++)
      expect(() => read(whole.subarray(0, length))).toThrow('ends too soon');
    expect(() => read(whole.with(-2, 0xc3))).toThrow('table of characters is damaged');
  });
});

describe('Unifont hex', () => {
  const text = `# Two glyphs\n0041:${'81'.repeat(16)}\n\n01F514:${'C001'.repeat(16)}\n`;
  const glyphs = { A: Array(16).fill('#......#'), '🔔': Array(16).fill('##.............#') };

  test.each([
    ['as it is', Buffer.from(text)],
    ['with a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['with CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['with CR, in lower case', Buffer.from(text.replaceAll('\n', '\r').toLowerCase())],
    ...[';', ',', '\t'].map((mark) => [
      `with ${JSON.stringify(mark)}`,
      Buffer.from(text.replaceAll(':', mark)),
    ]),
    ['gzipped', gzipSync(text)],
  ])('reads %s', async (_, bytes) => {
    expect((await importFont('a', bytes, {})).font.glyphs).toEqual(glyphs);
  });

  test('another cell is stated, or else guessed with a note', () => {
    const stated = read(
      Buffer.from('# Height: 8\n# Width: 6\n0041:8484848484848484\n4E00:' + '8010'.repeat(8)),
    );
    expect(rowsOf(stated)).toEqual({ A: Array(8).fill('#....#'), 一: Array(8).fill('#..........#') });
    expect(stated.notes).toEqual([]);
    const guessed = read(Buffer.from('0041:8181818181818181'));
    expect(rowsOf(guessed)).toEqual({ A: Array(8).fill('#......#') });
    expect(notesOf(guessed)).toEqual([expect.stringContaining('8 dots high')]);
  });

  test('a damaged line is named, and firmware or a dump is no font', () => {
    expect(() => read(Buffer.from(`${text}0042:${'00'.repeat(8)}`))).toThrow('16 digits in line 5');
    expect(() => read(Buffer.from(`${text}0042 is missing`))).toThrow('line 5 is not');
    for (const other of [
      ':100000000C9434000C943E000C943E000C943E0082',
      '00000000: 1b4a 4344 1b4a 4344  .JCD.JCD',
    ])
      expect(fontFormatOf(Buffer.from(other))).toBeUndefined();
  });
});
