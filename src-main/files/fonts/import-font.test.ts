import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bigDigitTiles, fontLibrary, writeBdf, writeGfx } from '@vfd-studio/design/fonts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createOtf } from '../../../test-support/otf.ts';
import { hasShared, needsShared, sharedPath } from '../../../test-support/shared.ts';
import { importFont } from './import-font.ts';

const inter = readFileSync(
  createRequire(import.meta.url).resolve('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2'),
);
const [tiny] = fontLibrary;

test.each(fontLibrary)('$id has its sample, and survives BDF', async ({ font, sample }) => {
  expect(Array.from(sample).filter((character) => !font.glyphs[character])).toEqual([]);
  const read = await importFont('a', Buffer.from(writeBdf(font)), {});
  expect(read.font.glyphs).toEqual(font.glyphs);
});

test('later characters are drawn at the scale of the first', async () => {
  const first = await importFont('a', inter, { characters: 'H0' });
  const later = await importFont('a', inter, { characters: 'HÅg', sizedBy: { characters: 'H0' } });
  expect(later.font.glyphs.H).toEqual(first.font.glyphs.H);
  expect((await importFont('a', inter, { characters: 'HÅg' })).font.glyphs.H).not.toEqual(
    first.font.glyphs.H,
  );
});

test('big digits fit eight user characters', () => {
  expect(Object.keys(bigDigitTiles().glyphs).length).toBeLessThanOrEqual(8);
});

test.each([writeBdf, writeGfx])('text reads alike in any encoding (%#)', async (write) => {
  const text = write(tiny.font).replace('\n', write === writeBdf ? '\nCOMMENT é\n' : '\n// é\n');
  for (const bytes of [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1'),
  ])
    expect((await importFont('a', bytes, {})).font.glyphs).toEqual(tiny.font.glyphs);
});

test.skipIf(!hasShared)(needsShared('the X11 fonts open'), async () => {
  const open = (name, request) => importFont(name, readFileSync(sharedPath('inputs/bdf', name)), request);
  const fixed = await open('5x7.bdf', { width: 5, height: 7, characters: 'A日' });
  expect(fixed.font.glyphs.A).toEqual(['.##..', '#..#.', '#..#.', '####.', '#..#.', '#..#.', '.....']);
  expect(fixed.missing).toEqual(['日']);
  const { font, cropped } = await open('helvR08.bdf', {});
  expect([font.width, cropped]).toEqual([undefined, []]);
});

test('an outline font gets the cell asked for, and no glyph is cropped or lost', async () => {
  const cell = fc.record({ width: fc.integer({ min: 1, max: 30 }), height: fc.integer({ min: 1, max: 30 }) });
  const property = fc.asyncProperty(cell, async ({ width, height }) => {
    const { font, cropped } = await importFont('a', inter, { width, height, characters: 'Wg.-' });
    expect(cropped).toEqual([]);
    for (const rows of Object.values(font.glyphs)) {
      expect(rows.map((row) => row.length)).toEqual(Array(height).fill(width));
      expect(rows.join('')).toContain('#');
    }
  });
  await fc.assert(property, { numRuns: 8 });
}, 30_000);

test('an OTF of squares comes out dot for dot, and its curves are drawn', async () => {
  const letterL = [
    ['move', 0, 0],
    ['line', 300, 0, 0, 100, -200, 0, 0, 300, -100, 0],
  ];
  // A ring 0.7 em wide, with a hole of 0.4 em that runs the other way round.
  const circle = (r, way) => {
    const [k, x] = [Math.round(r * 0.552), r * way];
    const [kx, rest] = [k * way, r - k];
    return [
      'curve',
      kx,
      0,
      x - kx,
      rest,
      0,
      k,
      0,
      k,
      kx - x,
      rest,
      -kx,
      0,
      -kx,
      0,
      kx - x,
      -rest,
      0,
      -k,
      0,
      -k,
      x - kx,
      -rest,
      kx,
      0,
    ];
  };
  const ring = [['move', 350, 0], circle(350, 1), ['move', 0, 150], circle(200, -1)];
  const otf = createOtf('L', 400, [letterL, ring]);
  const squares = await importFont('a.otf', otf, { characters: 'L' });
  expect(squares).toMatchObject({ format: 'OpenType', available: 2, scalable: false });
  expect(squares.font.glyphs.L).toEqual(['#...', '#...', '#...', '###.']);

  const { M: rows } = (await importFont('a.otf', otf, { characters: 'M', width: 14, height: 14 })).font
    .glyphs;
  for (const [y, row] of rows.entries()) {
    for (const [x, dot] of [...row].entries()) {
      const radius = Math.hypot(x - 6.5, y - 6.5);
      if (radius < 3.5 || radius > 7.5) expect(dot, `${x}, ${y}`).toBe('.');
      else if (radius > 4.5 && radius < 6.5) expect(dot, `${x}, ${y}`).toBe('#');
    }
  }
  expect(rows).toHaveLength(14);
  await expect(importFont('a.otf', otf.subarray(0, 130), {})).rejects.toThrow('cannot be read as OpenType');
});

test('a glyph sheet is read cell by cell', async () => {
  const sheet = Buffer.concat([
    Buffer.from('P5 4 2 255\n'),
    Buffer.from([0, 255, 255, 255, 255, 255, 255, 0]),
  ]);
  const { font } = await importFont('a', sheet, { sheet: { width: 2, height: 2, characters: 'ab' } });
  expect(font.glyphs).toEqual({ a: ['#.', '..'], b: ['..', '.#'] });
});

test('bad input is refused with its cause', async () => {
  await expect(importFont('a', inter.subarray(0, 900), {})).rejects.toThrow('cut short');
  await expect(importFont('a', Buffer.from(writeBdf(tiny.font).slice(0, 900)), {})).rejects.toThrow(
    'ENDFONT',
  );
  await expect(importFont('a', Buffer.from('hello'), {})).rejects.toThrow('not a font');
});
