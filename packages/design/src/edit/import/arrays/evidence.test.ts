import { expect, it } from 'vitest';
import { arrayToImage } from './array-picture.ts';
import { firstPicture, looksLikeCArray, parseCArrays } from './c-array.ts';
import { ARRAY_LAYOUTS, presetsOf } from './codings.ts';
import { arrayReadings } from './readings.ts';

/** Frames as rows of `#` (light), `.` (dark) and `_` (transparent), and whether anything was guessed. */
function read(text) {
  const array = firstPicture(parseCArrays(text));
  const readings = arrayReadings(array);
  const { width, height, frames, notes } = arrayToImage(array, readings[0]).image;
  const dot = (rgba, at) => (rgba[4 * at + 3] < 128 ? '_' : rgba[4 * at + 1] < 128 ? '.' : '#');
  const row = (rgba, y) => Array.from({ length: width }, (_, x) => dot(rgba, y * width + x)).join('');
  return {
    dots: frames
      .map(({ rgba }) => Array.from({ length: height }, (_, y) => row(rgba, y)).join('/'))
      .join(' '),
    guessed: readings.length > 1 || Boolean(array.sizeIsGuessed) || !array.size,
    notes: notes.map(({ text }) => text),
  };
}

const SIZES =
  '#define SCREEN_WIDTH 128\n#define SCREEN_HEIGHT 64\n#define W (1 + 2)\nconst int H = W * 2 / 3;\n';

it.each([
  ['byte a[] = {0x80, 0x60};', 'd.drawBitmap((d.width() - W) / 2, 0, a, W, H, 1)', '#../.##'],
  ['byte a[] = {1, 6};', 'd.drawXBitmap(0, 0, a, W, H, WHITE)', '#../.##'],
  ['byte a[] = {1, 6};', 'u8g2.drawXBMP(0, 0, W, H, a)', '#../.##'],
  ['byte a[] = {1, 6};', 'u8g2_DrawXBM(&u8g2, 0, 0, W, H, (const uint8_t *)a)', '#../.##'],
  ['byte a[] = {1, 6}; const byte *all[] = {a};', 'd.drawXbm(0, 0, W, H, all[i])', '#../.##'],
  ['byte a[] = {0x80, 0x60};', 'u8g.drawBitmapP(0, 0, 1, H, a)', '#......./.##.....'],
  ['byte a[] = {1, 2, 2};', 'arduboy.drawBitmap(0, 0, a, W, H)', '#../.##'],
  ['byte a[] = {3, 2, 1, 2, 2, 0, 0, 3};', 'Sprites::drawOverwrite(x, y, a, 0)', '#../.## ..#/..#'],
  ['byte a[] = {3, 2, 1, 3, 2, 2, 2, 3};', 'Sprites::drawPlusMask(x, y, a, 0)', '#_./.##'],
  ['uint16_t a[] = {0xffff, 0, 0x1f, 0xf800, 0x7e0, 0xffe0};', 'd.drawRGBBitmap(0, 0, a, W, H)', '#../.##'],
  ['byte a[] = {200, 0, 9, 90, 130, 255};', 'd.drawGrayscaleBitmap(0, 0, a, W, H)', '#../.##'],
  ['byte a[] = {16, 3};', 'lcd.createChar(0, a)', '#..../...##'],
  ['byte a[][3] = {{1}, {0, 1, 1}};', '', '#../.##'],
  ['// 3x2, high bit left\nuint32_t a[] = {0x80000000, 0x60000000};', '', '#../.##'],
  ['byte a_plus_mask[] = {2, 1, 1, 1, 0, 0};', '', '#_'],
])('reads %s by %s, with no guess', (array, call, dots) => {
  expect(read(`${SIZES}byte pins[] = {4, 5, 6};\n${array}\nvoid f() { ${call}; }`)).toMatchObject({
    dots,
    guessed: false,
  });
});

it('reads the unpadded rows of an LED matrix', () => {
  const rows = read('uint32_t a[] = {0x80040000, 0, 1}; m.loadFrame(a);').dots.split('/');
  expect([rows[0], rows[1], rows[7]]).toEqual(['#...........', '.#..........', '...........#']);
});

const lvgl = (format, values, more = '') =>
  `uint8_t a_map[] = {\n${values}\n};\nconst lv_image_dsc_t a = {.header = {.cf = LV_${format}, .w = 2, .h = 2, ${more}}, .data = a_map};`;

it.each([
  ['IMG_CF_INDEXED_1BIT', '255,255,255,255, 0,0,0,255, 0x40, 0x80', '#./.#'],
  ['COLOR_FORMAT_I2', '0,0,0,0, 0,0,0,255, 0,255,0,255, 0,0,0,0, 0x10,0, 0x80,0', '_./#_', '.stride = 2'],
  ['IMG_CF_ALPHA_4BIT', '0xf0, 0x2c', '#_/_#'],
  ['COLOR_FORMAT_RGB565', '0xe0,7, 7,0xe0, 0,0, 255,255', '#./.#'],
  ['COLOR_FORMAT_RGB565A8', '0xe0,7, 0,0, 0,0, 255,255, 255,255,0,255', '#./_#'],
  ['COLOR_FORMAT_ARGB8888', '0,255,0,255, 0,0,0,255, 9,9,9,0, 255,255,255,255', '#./_#'],
  [
    'IMG_CF_TRUE_COLOR',
    '#if LV_COLOR_DEPTH == 8\n0,0,0,0,\n#endif\n#if LV_COLOR_DEPTH == 16 && LV_COLOR_16_SWAP != 0\n7,0xe0, 0,0, 0,0, 7,0xe0,\n#endif',
    '#./.#',
  ],
])('reads LVGL’s %s', (format, values, dots, more = '') => {
  expect(read(lvgl(format, values, more))).toEqual({ dots, guessed: false, notes: [] });
});

it.each([
  [lvgl('COLOR_FORMAT_RAW', '0x89, 0x50'), 'in the format RAW'],
  [lvgl('COLOR_FORMAT_A8', '1, 2, 3, 4', '.flags = LV_IMAGE_FLAGS_COMPRESSED'), 'COMPRESSED'],
  [lvgl('COLOR_FORMAT_I1', '1, 2'), 'a_map has 2 bytes, where 2x2 dots need 10'],
  ['char a[99999999999] = {1};', 'declared far larger'],
])('refuses %j', (text, cause) => expect(() => read(text)).toThrow(cause));

it('counts other arrays, zeros filled in and values left over', () => {
  expect(read('int pins[] = {3};\n// 2x2, high bit left\nchar a[3] = {0x80};').notes).toEqual([
    'a was read. Other arrays in the source: 1.',
    'Values missing from a and read as 0, as in C: 2.',
    'Values left over: 1. Check the size and the layout.',
  ]);
});

it('takes the screen’s size only as a guess', () => {
  const [array] = parseCArrays('#define SCREEN_WIDTH 8\n#define SCREEN_HEIGHT 2\nchar a[] = {0x80, 3};');
  expect(array).toMatchObject({ size: { width: 8, height: 2 }, sizeIsGuessed: true });
});

it('guesses the bit order of 16-dot discs, either way up', () => {
  for (let radius = 3; radius < 8; radius++) {
    for (const lit of ['10', '01']) {
      const rows = Array.from({ length: 16 }, (_, y) =>
        Array.from({ length: 16 }, (_, x) => lit[Number(Math.hypot(x - 7.5, y - 7) > radius)]).join(''),
      );
      const dots = rows.join('/').replaceAll('1', '#').replaceAll('0', '.');
      const bytes = rows.join('').match(/.{8}/g);
      for (const order of [bytes, bytes.map((byte) => [...byte].reverse().join(''))])
        expect(read(`// 16x16\nbyte a[] = {B${order.join(', B')}};`)).toMatchObject({ dots, guessed: true });
    }
  }
});

it('can name every layout that it guesses', () => {
  const values = Array.from({ length: 64 }, (_, at) => (at * 37) % 256);
  for (const type of ['uint8_t', 'uint16_t', 'uint32_t'])
    for (const { layout } of arrayReadings(parseCArrays(`${type} a[] = {${values}};`)[0]))
      expect(ARRAY_LAYOUTS).toContain(presetsOf(layout)[0]);
});

it('takes a long head of C for a source, and a long head of prose for none', () => {
  expect(['// a\n', '# a list\n', 'Buy milk\n'].map((line) => looksLikeCArray(line.repeat(4000)))).toEqual([
    true,
    false,
    false,
  ]);
});
