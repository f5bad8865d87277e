import { convertImage, sliceSheet } from '@vfd-studio/design/edit';
import { describe, expect, it } from 'vitest';
import { refusalOf } from '../../test-support/files.ts';
import { hasShared, needsShared, sharedPath } from '../../test-support/shared.ts';
import { decodePicture, readPictureFile } from './pictures.ts';

const convert = (image) => convertImage(image, { width: 256, height: 64, levels: 2 });
const rowsOf = (image) => convert(image).cels[0];

describe.each([
  ['XBM', '/* é */\n#define a_width 3\n#define a_height 2\nstatic char a_bits[] = {\n0x01, 0x06 };\n'],
  ['C', '// é, 3x2\nconst uint8_t a[] = {\n0x80, // é\n0x60 };\n'],
  ['PBM', 'P1\n# é\n3 2\n011\n100\n'],
])('%s text', (_, text) => {
  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16 and no mark', Buffer.from(text, 'utf16le').swap16()],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['a legacy code page', Buffer.from(text, 'latin1')],
  ])('opens with %s', async (_, bytes) => {
    expect(rowsOf(await decodePicture('a', bytes))).toEqual(['#00', '0##']);
  });
});

it('takes the size of an array from the user, and never guesses it', async () => {
  const bytes = Buffer.from('char a[] = {0xff}; char b[] = {0x80, 0x60};');
  expect(await refusalOf(decodePicture('a.h', bytes))).toContain('does not say how large a is');
  const image = await decodePicture('a.h', bytes, { name: 'b', size: { width: 3, height: 2 } });
  expect(rowsOf(image)).toEqual(['#00', '0##']);
});

it('decodes a large BMP on a thread, and refuses half of one', async () => {
  const bmp = Buffer.alloc(54 + 600 * 600 * 3, 200).fill(0, 0, 54);
  bmp.write('BM');
  // Offset of the pixels, header size, width, height, 24 bits.
  for (const [at, word] of Object.entries({ 10: 54, 14: 40, 18: 600, 22: 600, 26: 0x180001 }))
    bmp.writeUInt32LE(word, Number(at));
  expect([...(await decodePicture('a', bmp)).frames[0].rgba.subarray(-4)]).toEqual([200, 200, 200, 255]);
  expect(await refusalOf(decodePicture('a', bmp.subarray(0, 500_000)))).toContain('cut short');
});

describe.skipIf(!hasShared)(needsShared('everyday files as dots'), () => {
  const open = (name) => readPictureFile(sharedPath('inputs', name));
  const litIn = (rows) => rows.join('').split('#').length - 1;

  it('reads the arrow alike from C and PNG, and refuses it cut short', async () => {
    expect(rowsOf(await open('everyday/arrow-21x13.h'))).toEqual(
      rowsOf(await open('everyday/arrow-21x13.png')),
    );
    expect(await refusalOf(open('everyday/arrow-21x13-too-short.h'))).toMatch(
      /28 bytes.*39 by rows or 42 by columns/,
    );
  });

  it('does not shear an XBM that is 97 dots wide', async () => {
    const rows = rowsOf(await open('xbm/u8g2_logo_97x51.xbm'));
    // Its second row starts with the bytes 3C 80 07.
    expect([rows[0].length, rows.length, rows[1].slice(0, 24)]).toEqual([97, 51, '00####000000000####00000']);
  });

  it('lights the shape of a black logo', async () => {
    const { cels, notes } = convert(await open('everyday/black-on-transparent.png'));
    expect(litIn(cels[0])).toBeGreaterThan(100);
    expect(notes.join()).toContain('its shape was lit');
  });

  it('keeps the empty frames of a sheet', async () => {
    const sheet = await open('everyday/sheet-16x16-frames-1-4-5-empty.png');
    const { cels } = convert(sliceSheet(sheet, { width: 16, height: 16, gap: 0 }));
    expect(cels.map((rows) => litIn(rows) > 0)).toEqual([true, false, true, true, false, false]);
  });
});
