import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { charactersInRanges, COMMON_CHARSETS } from '@vfd-studio/design/fonts';
import { english } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createOtf } from '../../../test-support/otf.ts';
import { hasShared, needsShared, sharedPath } from '../../../test-support/shared.ts';
import { decodePicture } from '../pictures.ts';
import { importFont } from './import-font.ts';

const bdf = (charset, codes, row = '80') =>
  `STARTFONT 2.1\nFONT -a-b-c-d-e--1-1-1-1-c-1-${charset}\nFONTBOUNDINGBOX 1 1 0 0\nCHARS ${codes.length}\n${codes
    .map((code) => `STARTCHAR a\nENCODING ${code}\nBBX 1 1 0 0\nBITMAP\n${row}\nENDCHAR\n`)
    .join('')}ENDFONT\n`;
const gfx = (first, comments) =>
  `uint8_t b[] = {128}; GFXglyph g[] = {\n${comments.map((one) => `{0,1,1,1,0,-1}, // ${one}\n`).join('')}};
   GFXfont f = {b, g, ${first}, ${first + comments.length - 1}, 1};`;

async function read(file, request = {}) {
  const { font, notes } = await importFont('a', Buffer.from(file), request);
  return { characters: Object.keys(font.glyphs).join(''), notes: notes.map(english).join('\n') };
}

/** How many separate shapes the lit dots make. */
function pieces(rows) {
  const dots = rows.map((row) => [...row]);
  function erase(x, y) {
    if (dots[y]?.[x] !== '#') return 0;
    dots[y][x] = '.';
    for (let n = 0; n < 9; n++) erase(x - 1 + (n % 3), y - 1 + Math.floor(n / 3));
    return 1;
  }
  return dots.flatMap((row, y) => row.map((_, x) => erase(x, y))).filter(Boolean).length;
}

test.each([
  ['microsoft-cp1251', 0xc6, 'Ж'],
  ['rawin-r', 0xc6, 'Ж'],
  ['microsoft-1250', 0xa3, 'Ł'],
  ['microsoft-cp1252', 0x80, '€'],
  ['ibm-cp437', 0xdb, '█'],
  ['ibm-852', 0x9f, 'č'],
  ['ibm-cp866', 0x80, 'А'],
  ['ISO8859-16', 0xaa, 'Ș'],
  ['ISO8859-2', 0xa3, 'Ł'],
  ['ISO8859-11', 0xa1, 'ก'],
  ['tis620.2533-0', 0xa1, 'ก'],
  ['koi8-r', 0xe1, 'А'],
  ['apple-roman', 0x80, 'Ä'],
  ['jisx0201.1976-0', 0xb1, 'ｱ'],
  ['jisx0208.1983-0', 0x2141, '〜'],
  ['jisx0208.1983-0', 0x215d, '−'],
  ['jisx0212.1990-0', 0x3021, '丂'],
  ['gb2312.1980-0', 0x3021, '啊'],
  ['ksc5601.1987-0', 0x3021, '가'],
  ['big5.eten-0', 0xa440, '一'],
])('in %s, code %i is %s', async (charset, code, characters) => {
  expect(await read(bdf(charset, [code]))).toEqual({ characters, notes: '' });
});

test('every character set on offer is known, and an unknown one is never passed over', async () => {
  for (const charset of COMMON_CHARSETS)
    expect((await read(gfx(65, ['']), { charset })).characters).toBe('A');
  await expect(read(gfx(65, ['']), { charset: 'cp9' })).rejects.toThrow('cp9 is not known');
  await expect(read(bdf('cns11643-1', [0x4421]))).rejects.toThrow('is not known');
  expect((await read(bdf('misc-fontspecific', [0xe9]))).notes).toContain('taken as Unicode');
});

test("a JIS font answers to Windows' wave dash too", async () => {
  expect((await read(bdf('jisx0208.1983-0', [0x2141]), { characters: '～' })).characters).toBe('～');
});

test('blank glyphs, and those without a character, are told of', async () => {
  expect((await read(bdf('iso10646-1', [32, 65], '00'))).notes).toBe('These glyphs have no dots: A');
  expect((await read(bdf('iso10646-1', [65, -1, 65]))).notes).toMatch(/left out.*: 2/);
});

test('a BDF may lack ENDFONT, and is refused when cut anywhere before that', async () => {
  const text = bdf('iso10646-1', [65, 66]).replace('\nENDFONT\n', '');
  expect(await read(text)).toEqual({ characters: 'AB', notes: '' });
  for (let end = 10; end < text.length; end++)
    await expect(read(text.slice(0, end))).rejects.toThrow('ENDFONT');
});

test("a GFX font's upper codes follow the user, then its comments, and are kept without either", async () => {
  const plain = gfx(0x80, ['', '']);
  expect(await read(plain, { charset: 'cp866' })).toEqual({ characters: 'АБ', notes: '' });
  expect((await read(gfx(0x80, ["0x80 'Ж'", 'U+042F']))).characters).toBe('ЖЯ');
  expect(await read(plain, { characters: charactersInRanges('20-FF') })).toEqual({
    characters: '\uf080\uf081',
    notes: expect.stringContaining('--charset'),
  });
  expect(await read(gfx(0xe9, ['']))).toEqual({
    characters: 'é',
    notes: expect.stringContaining('ISO 8859-1'),
  });
});

test('gzip is unpacked, and refused when damaged or too large', async () => {
  const text = bdf('iso10646-1', [65]);
  const packed = gzipSync(text);
  expect((await read(packed)).characters).toBe('A');
  await expect(read(packed.with(-6, packed.at(-6) ^ 1))).rejects.toThrow('damaged');
  const padding = Array(65).fill(gzipSync(Buffer.alloc(2 ** 20, ' ')));
  await expect(read(Buffer.concat([packed, ...padding]))).rejects.toThrow('more than 64 MB');
}, 30_000);

test('a thin slanted stroke on a thick stem stays whole at any size', async () => {
  const size = fc.integer({ min: 5, max: 24 });
  const property = fc.asyncProperty(
    size,
    size,
    fc.integer({ min: 8, max: 60 }),
    async (width, height, thin) => {
      const shape = [
        ['move', 0, 0],
        ['line', 150, 0, 450, 700 - thin, 0, thin, -450, thin - 700, 0, 700 - thin, -150, 0],
      ];
      const { A: rows } = (await importFont('a', createOtf('A', 700, [shape]), { width, height })).font
        .glyphs;
      expect(pieces(rows)).toBe(1);
      expect(rows.slice(0, 2).some((row) => /#\.+#/.test(row))).toBe(true);
    },
  );
  await fc.assert(property, { numRuns: 40, seed: 1 });
});

describe.skipIf(!hasShared)(needsShared('the sample fonts'), () => {
  const sample = (name) => readFileSync(sharedPath('inputs/fonts', name));
  const cell = { width: 6, height: 8 };

  test.each([
    ['bitmap-only.otb', 'AFL'],
    ['embedded.ttf', 'FL'],
    ['no-endfont.bdf', 'AFL'],
    ['charset.bdf', 'AЖЯ'],
    ['latin10.bdf', 'AȘ'],
    ['jis-dash.bdf', 'Ａ〜'],
    ['upper-codes.h', undefined],
  ])('%s equals its right result', async (name, characters) => {
    const { font } = await importFont(name, sample(name), { ...cell, characters });
    const { frames } = await decodePicture('a', sample(name.replace(/\w+$/, 'right.png')));
    const dots = Array.from({ length: 8 }, (_, y) => Object.values(font.glyphs).map((rows) => rows[y]));
    const right = Array.from(
      frames[0].rgba.filter((_, at) => at % 4 === 0),
      (red) => (red > 127 ? '#' : '.'),
    );
    expect(dots.flat().join('')).toBe(right.join(''));
  });

  test('thin-strokes.ttf has every stroke whole', async () => {
    const { glyphs } = (await importFont('a', sample('thin-strokes.ttf'), cell)).font;
    const shapes = {
      H: /^(#\.+# )+#+ (#\.+# )+$/,
      E: /^#{3,} (# )+#{3,} (# )+#{3,} $/,
      L: /^(# ){4,}#{3,} $/,
      T: /^#{3,} (# ){4,}$/,
      _: /^#{4,} $/,
      '^': /^(#+ )+$/,
    };
    for (const [character, shape] of Object.entries(shapes)) {
      expect(pieces(glyphs[character])).toBe(1);
      expect(
        glyphs[character]
          .map((row) => row.replace(/^\.*(#(?:.*#)?)?\.*$/, (_, ink) => (ink ? `${ink} ` : '')))
          .join(''),
      ).toMatch(shape);
    }
  });

  test('overhang.h keeps its dots, and says what that cost', async () => {
    const { font, cropped, notes } = await importFont('a', sample('overhang.h'), {});
    expect(font.glyphs.A).toEqual(['#####', '#....', '#....', '####.', '#....', '#....', '#....']);
    expect([cropped, english(notes[0])]).toEqual([[], expect.stringMatching(/^Widened.*A B$/)]);
  });
});
