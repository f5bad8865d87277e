import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { refusalOf, scratchFolder } from '../../test-support/files.ts';
import { writePictureFile } from './picture-output.ts';
import { decodePicture, readPictureFile } from './pictures.ts';
import { workingSize } from './pictures/limits.ts';

const LEVELS = [0, 64, 128, 191, 255];
const dots = Uint8Array.from({ length: 256 * 64 }, (_, i) => LEVELS[((i * i + (i >> 8)) % 7) % 5]);
const screen = { width: 256, height: 64, dots };
const encoded = () => sharp(dots, { raw: { width: 256, height: 64, channels: 1 } });
const reds = (image, frame = 0) => image.frames[frame].rgba.filter((_, i) => i % 4 === 0);
const latin1 = (text) => Buffer.from(text, 'latin1');
const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="1"><path d="M0 0h1v1H0z" fill="#fff"/></svg>';

describe('decodePicture', () => {
  it.each([
    ['PNG', () => encoded().png()],
    ['16-bit PNG', () => encoded().toColourspace('grey16').png()],
    ['GIF', () => encoded().gif({ dither: 0 })],
    ['WebP', () => encoded().webp({ lossless: true })],
    ['TIFF', () => encoded().tiff({ compression: 'lzw' })],
  ])('passes a module-sized %s through value for value, whatever its name', async (_, make) => {
    const image = await decodePicture('wrong.jpg', await make().toBuffer());
    expect([image.width, image.height, image.frames.length]).toEqual([256, 64, 1]);
    expect(reds(image)).toEqual(dots);
  });

  it.each([
    ['P1\n# note\n3 2\n101\n0 1 0', [0, 255, 0, 255, 0, 255]],
    ['P4\n3 2\n\xa0\x40', [0, 255, 0, 255, 0, 255]],
    ['P2 5 1 4\r\n0 1 2 3 4\r\n', LEVELS],
    ['P5 2 1 255\n\x0a\x20', [10, 32]],
    ['P5\r\n2 1\r\n255\r\n\x40\x80', [64, 128]],
    ['P5 2 1 65535\n\x40\x40\xff\xff', [64, 255]],
    ['P3 1 1 255 9 8 7', [9]],
    ['P6 2 1 255\n\x01\x02\x03\x04\x05\x06', [1, 4]],
  ])('reads the Netpbm file %j', async (text, expected) => {
    expect([...reds(await decodePicture('a', latin1(text)))]).toEqual(expected);
  });

  it.each([
    ['bare', Buffer.from(SVG)],
    ['with a mark and a comment', Buffer.from(`\ufeff<?xml version="1.0"?>\n<!-- <b> -->\n${SVG}`)],
    ['in UTF-16', Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${SVG}`, 'utf16le')],
  ])('draws an SVG %s', async (_, bytes) => {
    expect([...(await decodePicture('a', bytes)).frames[0].rgba]).toEqual([255, 255, 255, 255, 0, 0, 0, 0]);
  });

  it('reads white as white from a 16-bit BMP with one bit of alpha', async () => {
    const bmp = Buffer.alloc(74);
    bmp.write('BM');
    // Offset of the pixels, header size, 2x1, 16 bits, bit fields, four masks; then opaque white and transparent.
    const words = {
      10: 70,
      14: 56,
      18: 2,
      22: 1,
      26: 0x100001,
      30: 3,
      54: 0x7c00,
      58: 0x3e0,
      62: 0x1f,
      66: 0x8000,
      70: 0xffff,
    };
    for (const [offset, word] of Object.entries(words)) bmp.writeUInt32LE(word, Number(offset));
    expect([...(await decodePicture('a', bmp)).frames[0].rgba]).toEqual([255, 255, 255, 255, 0, 0, 0, 0]);
  });

  it('turns a picture as its orientation tag says', async () => {
    const row = sharp(Uint8Array.of(255, 0), { raw: { width: 2, height: 1, channels: 1 } });
    // Orientation 8: the stored left edge is the bottom.
    const image = await decodePicture('a', await row.withMetadata({ orientation: 8 }).png().toBuffer());
    expect([image.width, image.height, ...reds(image)]).toEqual([1, 2, 0, 255]);
  });

  it('keeps the frames and delays of an animation that it scales down', async () => {
    const pixels = new Uint8Array(16_384 * 8).fill(255, 16_384 * 4);
    const film = sharp(pixels, { raw: { width: 16_384, height: 8, channels: 1, pageHeight: 4 } });
    const image = await decodePicture('a', await film.gif({ delay: [40, 250] }).toBuffer());
    expect([image.width, image.height]).toEqual([8192, 2]);
    expect(image.frames.map((frame) => frame.delayMs)).toEqual([40, 250]);
    expect([reds(image, 0)[0], reds(image, 1).at(-1)]).toEqual([0, 255]);
  });

  it('refuses an animation that is cut short in its last frame', async () => {
    const film = sharp(dots, { raw: { width: 256, height: 64, channels: 1, pageHeight: 16 } });
    const bytes = (await film.gif().toBuffer()).subarray(0, -10);
    expect(await refusalOf(decodePicture('a', bytes))).toContain('it ends too soon');
  });

  it('scales a large photograph and a huge drawing down', async () => {
    const photo = sharp({ create: { width: 4096, height: 4096, channels: 3, background: '#fff' } });
    const drawing = SVG.replace('width="2" height="1"', 'width="30000" height="30000" viewBox="0 0 1 1"');
    for (const bytes of [await photo.jpeg().toBuffer(), Buffer.from(drawing)]) {
      const image = await decodePicture('a', bytes);
      expect([image.width, image.height, image.frames[0].rgba.at(-2)]).toEqual([2048, 2048, 255]);
    }
  });

  it('never scales a module-sized animation or the longest strip of a screen', () => {
    expect(workingSize({ width: 256, height: 64 }, 7000)).toEqual({ width: 256, height: 64 });
    expect(workingSize({ width: 8192, height: 64 })).toEqual({ width: 8192, height: 64 });
  });

  it('refuses a huge picture from its header', async () => {
    const png = await encoded().png().toBuffer();
    png.writeUInt32BE(20_000, 16);
    png.writeUInt32BE(20_000, 20);
    png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
    for (const bytes of [png, latin1('P5 20000 20000 255\n')])
      expect(await refusalOf(decodePicture('map', bytes))).toMatch(
        /^map is too large: 20000x20000.*120 mega/,
      );
  });

  it.each([
    ['', 'ロゴ.png is empty'],
    ['BMW parts list, second draft', 'ロゴ.png is not a picture'],
    ['%PDF-1.7', 'it is a PDF document'],
    ['<!DOCTYPE html><html><svg/></html>', 'it is a web page'],
    ['{ "format": "vfd-studio-project" }', 'it is a VFD Studio project'],
    ['P5 2 2 255\n\0', 'it ends before its last pixel'],
    ['P2 1 1 4 9', 'above its maximum of 4'],
    ['<svg xmlns="http://www.w3.org/2000/svg"><g', 'ロゴ.png cannot be read as SVG'],
  ])('refuses %j by name and cause', async (text, cause) => {
    expect(await refusalOf(decodePicture('ロゴ.png', latin1(text)))).toContain(cause);
  });

  it.each(['png', 'jpeg', 'gif', 'webp', 'tiff'])('refuses half a %s', async (format) => {
    const whole = await encoded().toFormat(format).toBuffer();
    const half = whole.subarray(0, whole.length >> 1);
    expect(await refusalOf(decodePicture('a', half))).toContain('damaged or cut short');
  });
});

describe('writePictureFile', () => {
  it('writes a binary PGM', async () => {
    const path = join(scratchFolder(), '画面 1.PGM');
    await writePictureFile(path, { width: 5, height: 1, dots: Uint8Array.from(LEVELS) });
    expect(readFileSync(path, 'latin1')).toBe('P5\n5 1\n255\n\x00\x40\x80\xbf\xff');
  });

  it('writes an 8-bit grey PNG', async () => {
    const path = join(scratchFolder(), 'a.png');
    await writePictureFile(path, screen);
    // IHDR: bit depth, then colour type.
    expect([...readFileSync(path).subarray(24, 26)]).toEqual([8, 0]);
  });

  it('keeps colour in a PNG and turns it grey in a PGM', async () => {
    const folder = scratchFolder();
    const image = { width: 2, height: 1, rgba: Uint8Array.of(255, 255, 255, 255, 9, 200, 150, 0) };
    await writePictureFile(join(folder, 'a.png'), image);
    await writePictureFile(join(folder, 'a.pgm'), image);
    expect((await readPictureFile(join(folder, 'a.png'))).frames[0].rgba).toEqual(image.rgba);
    expect(readFileSync(join(folder, 'a.pgm'), 'latin1')).toBe('P5\n2 1\n255\n\xff\x00');
  });

  it('refuses any other extension', async () => {
    expect(await refusalOf(writePictureFile(join(scratchFolder(), 'a.jpg'), screen))).toContain('a.jpg');
  });

  it('writes what reads back the same', async () => {
    const folder = scratchFolder();
    const values = fc.uint8Array({ minLength: 1, maxLength: 64 });
    const property = fc.asyncProperty(values, fc.constantFrom('a.png', 'a.pgm'), async (row, name) => {
      await writePictureFile(join(folder, name), { width: row.length, height: 1, dots: row });
      expect(reds(await readPictureFile(join(folder, name)))).toEqual(row);
    });
    await fc.assert(property, { numRuns: 25 });
  });
});
