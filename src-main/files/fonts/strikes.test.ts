import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { english } from '@vfd-studio/protocol';
import { expect, test } from 'vitest';
import { createOtf, strikeTables } from '../../../test-support/otf.ts';
import { importFont } from './import-font.ts';
import { openOutlineFont } from './outline-font.ts';

/** 2 dots high and 3 wide, at the pen, 3 above the baseline, advancing by 4. */
const SMALL = [2, 3, 0, 3, 4];
const BIG = [...SMALL, 0, 0, 0];
/** `#.#` over `##.` */
const [BY_ROWS, BY_BITS] = [[0b1010_0000, 0b1100_0000], [0b101_110_00]];
const GLYPH = ['#.#.', '##..', '....', '....'];
const TRIANGLE = [
  ['move', 0, 0],
  ['line', 700, 0, -700, 700],
];

function otb([EBLC, EBDT], outlines = [[], []]) {
  return createOtf('A', 1000, outlines, { EBLC, EBDT });
}

test.each([
  ...[1, 2, 3, 4, 5].flatMap((index) => [
    [index, 1, [...SMALL, ...BY_ROWS]],
    [index, 2, [...SMALL, ...BY_BITS]],
    [index, 6, [...BIG, ...BY_ROWS]],
    [index, 7, [...BIG, ...BY_BITS]],
  ]),
  [2, 5, BY_BITS],
  [5, 5, BY_BITS],
  [1, 2, [...SMALL, ...BY_ROWS]],
])('index format %i with image format %i is read', async (index, format, image) => {
  const read = await importFont('a', otb(strikeTables(index, [format], [image], BIG)), { characters: 'AB' });
  expect(read).toMatchObject({
    font: { glyphs: { A: GLYPH }, baseline: 3 },
    missing: ['B'],
    scalable: false,
  });
});

test.each([
  [8, [3, 4, 0, 3, 4, 0]],
  [9, [3, 4, 0, 3, 4, 0, 0, 0]],
])('a composite of format %i is put together, and refused if it holds itself', async (format, metrics) => {
  const font = (part) =>
    otb(
      strikeTables(
        1,
        [2, format],
        [
          [...SMALL, ...BY_BITS],
          [...metrics, 0, 2, 0, 1, 0, 0, 0, part, 1, 1],
        ],
      ),
    );
  expect((await importFont('a', font(1), {})).font.glyphs.B).toEqual(['#.#.', '##.#', '.##.', '....']);
  await expect(importFont('a', font(2), {})).rejects.toThrow('damaged');
});

test("Apple's tables are read, in a font without outlines or `head`", async () => {
  const [bloc, bdat] = strikeTables(1, [2], [[...SMALL, ...BY_BITS]]);
  const font = createOtf('A', 1000, [[]], {
    bloc,
    bdat,
    'CFF ': undefined,
    head: undefined,
    hmtx: undefined,
  });
  expect((await importFont('a', font, {})).font.glyphs).toEqual({ A: GLYPH });
});

test('grey bitmaps are cut at half, with a note', async () => {
  const tables = strikeTables(1, [1], [[...SMALL, 0b11_01_10_00, 0b10_11_00_00]], BIG, 2);
  const { font, notes } = await importFont('a', otb(tables), { characters: 'A' });
  expect([font.glyphs.A, notes.map(english)]).toEqual([
    GLYPH,
    expect.arrayContaining([expect.stringContaining('grey')]),
  ]);
});

test('bitmaps are taken at their size, and outlines for the rest', async () => {
  const font = otb(strikeTables(1, [2], [[...SMALL, ...BY_BITS]]), [TRIANGLE, TRIANGLE]);
  const small = await importFont('a', font, { height: 4 });
  expect(small.font.glyphs.A).toEqual(GLYPH);
  expect(small.font.glyphs.B[2]).toBe('###.');
  expect(english(small.notes[1])).toMatch(/lack them: B$/);
  const large = await importFont('a', font, { height: 12 });
  expect([large.scalable, large.font.glyphs.A]).toEqual([true, large.font.glyphs.B]);
  expect(english(large.notes[0])).toMatch(/also has bitmaps.*: 4/);
});

test('a font with neither outlines nor bitmaps is refused', async () => {
  await expect(importFont('a', createOtf('A', 500, [[]]), {})).rejects.toThrow('neither outlines nor');
});

const terminus = (style) => `/usr/share/fonts/opentype/terminus/terminus-${style}.otb`;
const installed =
  existsSync(terminus('normal')) && spawnSync('/usr/bin/python3', ['-c', 'import freetype']).status === 0;
const needs = (title) =>
  installed ? title : `${title} (skipped: needs fonts-terminus-otb and python3-freetype)`;

const FREETYPE = `
import freetype, json, sys
face, strikes = freetype.Face(sys.argv[1]), {}
for n, size in enumerate(face.available_sizes):
    face.select_size(n)
    glyphs = strikes[size.height] = {}
    for code, index in face.get_chars():
        if not index: continue
        face.load_glyph(index, freetype.FT_LOAD_TARGET_MONO)
        slot = face.glyph
        image = slot.bitmap
        step, width = image.pitch * 8, image.width
        bits = ''.join(map('{:08b}'.format, image._FT_Bitmap.buffer[:image.rows * image.pitch])).replace('0', '.').replace('1', '#')
        rows = [bits[y * step:y * step + width] for y in range(image.rows)]
        glyphs[chr(code)] = dict(left=slot.bitmap_left, top=slot.bitmap_top, advance=slot.advance.x >> 6, rows=rows)
print(json.dumps(strikes))`;

test.skipIf(!installed).each(['normal', 'oblique'])(
  needs("Terminus %s has FreeType's dots at every strike"),
  async (style) => {
    const expected = JSON.parse(
      execFileSync('/usr/bin/python3', ['-c', FREETYPE, terminus(style)], {
        encoding: 'utf8',
        maxBuffer: 2 ** 26,
      }),
    );
    const bytes = readFileSync(terminus(style));
    const { strikes, characters } = await openOutlineFont('a', 'TrueType', bytes);
    expect(strikes.map(({ dotsPerEm }) => String(dotsPerEm))).toEqual(Object.keys(expected));
    for (const { dotsPerEm: height, glyph } of strikes) {
      const glyphs = expected[height];
      expect(characters.size).toBe(Object.keys(glyphs).length);
      expect(
        [...characters].filter((one) => JSON.stringify(glyph(one)) !== JSON.stringify(glyphs[one])),
      ).toEqual([]);
      if (style !== 'normal') continue;
      const { font } = await importFont('a', bytes, { height, characters: 'Ag Ж█' });
      expect(font.glyphs).toEqual(Object.fromEntries(Array.from('Ag Ж█', (one) => [one, glyphs[one].rows])));
    }
  },
  60_000,
);

test.skipIf(!installed).each([
  [{ height: 15 }, 14],
  [{ height: 8 }, 12],
  [{ width: 6, height: 16 }, 12],
])(needs('a font of bitmaps alone gives %o its nearest strike, and says so'), async (cell, height) => {
  const { notes } = await importFont('a', readFileSync(terminus('normal')), { ...cell, characters: 'A' });
  expect(english(notes[0])).toContain(`nearest bitmaps were taken, of ${height} dots`);
});
