import { existsSync, readFileSync } from 'node:fs';
import { fontLibrary, writeBdf } from '@vfd-studio/design/fonts';
import { Message } from '@vfd-studio/protocol';
import { expect, onTestFinished, test, vi } from 'vitest';
import { refusalOf } from '../../test-support/files.ts';
import { createDecoding } from './decoding.ts';

// The thread runs the built bundle, which no mock reaches. So whatever is read was read there.
const onHostThread = vi.hoisted(() => () => {
  throw new Error('This ran on the thread of the host.');
});
vi.mock('@vfd-studio/design/fonts', async (original) => ({
  ...(await original()),
  convertFont: onHostThread,
  readBdf: onHostThread,
}));
vi.mock('@vfd-studio/design/edit', async (original) => ({
  ...(await original()),
  parseCArrays: onHostThread,
}));

const [{ font }] = fontLibrary;
const bdf = Buffer.from(writeBdf(font));

function start(heapMegabytes) {
  const decoding = createDecoding({ heapMegabytes });
  onTestFinished(decoding.close);
  return decoding;
}

test('fonts, glyph sheets and C text are read on another thread, each answer to its own call', async () => {
  const { importFont, decodePicture } = start();
  const sheet = Buffer.from('P1 4 2 1 0 0 0 0 0 0 1');
  const xbm = Buffer.from('#define a_width 2\n#define a_height 1\nchar a_bits[] = { 0x02 };');
  const [whole, refusal, cells, picture] = await Promise.all([
    importFont('a', bdf, {}),
    refusalOf(importFont('cut.bdf', bdf.subarray(0, 900), {})),
    importFont('a', sheet, { sheet: { width: 2, height: 2, characters: 'ab' } }),
    decodePicture('a', xbm),
  ]);
  expect(whole.value.font.glyphs).toEqual(font.glyphs);
  expect(refusal).toContain('cut.bdf cannot be read as BDF');
  expect(cells.value.font.glyphs).toEqual({ a: ['#.', '..'], b: ['..', '.#'] });
  expect([...picture.value.frames[0].rgba]).toEqual([0, 0, 0, 255, 255, 255, 255, 255]);
});

test('a refusal comes from the thread with its key and values', async () => {
  const { words } = await start()
    .importFont('cut.bdf', bdf.subarray(0, 900), {})
    .catch((error) => error);
  expect(words.message).toBeInstanceOf(Message);
  expect(words.message.values).toContain('cut.bdf');
});

test('a font that needs too much memory is refused, and the next is read', async () => {
  const { importFont } = start(64);
  const glyph = (at) =>
    `STARTCHAR a\nENCODING ${0x20000 + at}\nDWIDTH 32 0\nBBX 32 32 0 0\nBITMAP\n${'FFFFFFFF\n'.repeat(32)}ENDCHAR\n`;
  const glyphs = Array.from({ length: 60_000 }, (_, at) => glyph(at)).join('');
  const large = Buffer.from(`STARTFONT 2.1\nFONT_ASCENT 32\nFONT_DESCENT 0\n${glyphs}ENDFONT\n`);
  expect(await refusalOf(importFont('large.bdf', large, {}))).toContain('more than 64 MB of memory');
  expect((await importFont('a', bdf, {})).value.font.glyphs).toEqual(font.glyphs);
});

test('a cancelled import fails, and those around it are read', async () => {
  const { importFont, cancelFontImport } = start();
  const [before, cancelled, after] = ['a', 'b', 'c'].map((id) => importFont('a', bdf, {}, id));
  await cancelFontImport('b');
  expect(await refusalOf(cancelled)).toContain('cancelled');
  for (const { value } of await Promise.all([before, after])) expect(value.font.glyphs).toEqual(font.glyphs);
});

const NOTO = '/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc';

test.skipIf(!existsSync(NOTO))(
  'a long import tells its progress and stops part-way (needs fonts-noto-cjk)',
  async () => {
    const reports = [];
    const decoding = createDecoding({
      fontProgress(report) {
        if (reports.push(report) === 2) void decoding.cancelFontImport(report.id);
      },
    });
    onTestFinished(decoding.close);
    expect(await refusalOf(decoding.importFont('noto', readFileSync(NOTO), {}, 'all'))).toContain(
      'cancelled',
    );
    expect(reports[0].id).toBe('all');
    expect(reports[1].part).toBeGreaterThan(reports[0].part);
    expect(reports.at(-1).part).toBeLessThan(1);
    expect((await decoding.importFont('a', bdf, {})).value.font.glyphs).toEqual(font.glyphs);
  },
  30_000,
);
