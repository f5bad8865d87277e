import { expect, it } from 'vitest';
import { BYTE_LAYOUTS, describeByteLayout, packDots } from '../../../raster/byte-layout.ts';
import { rasterFromRows } from '../../../raster/raster.ts';
import { arrayToImage } from './array-picture.ts';
import { arrayReadings } from './readings.ts';
import { looksLikeCArray, parseCArrays } from './c-array.ts';
import { convertImage } from '../convert-image.ts';

function celsOf(text) {
  const [array] = parseCArrays(text);
  return convertImage(arrayToImage(array, arrayReadings(array)[0]).image, {
    width: 64,
    height: 64,
    levels: 2,
  }).cels;
}
const disc = (width, height) =>
  Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => (Math.hypot(x - 9, y - 6) < 6 ? '#' : '0')).join(''),
  );

it('reads every way to write a byte, and nothing in a comment', () => {
  const [{ bytes }] = parseCArrays(
    'u8 a[2][3] PROGMEM = {{0x1F, 0b101, B11}, /* 9, } */ {010, 12u, 0}, // 7\r};',
  );
  expect([...bytes]).toEqual([31, 5, 3, 8, 12, 0]);
});

it('reads an XBM that a web page gave no-break spaces', () => {
  const text = '#define a_width 2\n#define a_height 1\nchar a_bits[] = { 0x02 };'.replaceAll(' ', '\xa0');
  expect(looksLikeCArray(Buffer.from(text).toString('latin1'))).toBe(true);
  expect(celsOf(text)).toEqual([['0#']]);
});

it('gives each array its own size, and passes over a table of pointers', () => {
  const arrays = parseCArrays(`#define A_WIDTH 3\n#define A_HEIGHT 1\nconst int b_width = 4, b_height = 2;
    char a[] = {1}; char b[] = {1, 2}; // 'c', 5x3px\nchar c[] = {1, 2, 3}; char *all[] = {a, b};`);
  expect(arrays.map(({ name, size }) => `${name} ${size.width}x${size.height}`)).toEqual([
    'a 3x1',
    'b 4x2',
    'c 5x3',
  ]);
});

it.each([
  ['char', '0x01, 0x01, 0x02, 0x00'],
  ['short', '0x0101, 0x0002'],
])('reads an XBM of %s with its low bit on the left', (type, values) => {
  const text = `#define a_width 9\n#define a_height 2\nstatic ${type} a_bits[] = { ${values} };`;
  expect(celsOf(text)).toEqual([['#0000000#', '0#0000000']]);
});

it.each(BYTE_LAYOUTS)('reads 21x13 dots in the layout $id, stated or not', ({ layout }) => {
  const rows = disc(21, 13);
  const text = (said, used) => `// 21x13: ${said}\nchar a[] = {${packDots(rasterFromRows(rows), used)}};`;
  const inverted = { ...layout, inverted: true };
  expect(celsOf(text(describeByteLayout(inverted), inverted))).toEqual([rows]);
  expect(celsOf(text('', layout))).toEqual([rows]);
});

it('reads a header of scenes, whose layout is named once', () => {
  const scene = (name) =>
    `#define ${name}_WIDTH 2\n#define ${name}_HEIGHT 3\nuint8_t ${name}_frames[1][2] = {{1, 4}};`;
  const head = '/* vertical bytes, row after row, low bit top */';
  const arrays = parseCArrays(
    [head, scene('a'), 'uint32_t a_durations_ms[1] = {100};', scene('b')].join('\n'),
  );
  const layout = { direction: 'vertical', scan: 'rows', firstBit: 'low', inverted: false };
  expect(arrays).toMatchObject(
    ['a_frames', 'b_frames'].map((name) => ({ name, layouts: [layout], size: { width: 2, height: 3 } })),
  );
});

it('guesses the size of a bare list', () => {
  expect(celsOf(packDots(rasterFromRows(disc(24, 14)), BYTE_LAYOUTS[0].layout).join())).toEqual([
    disc(24, 14),
  ]);
});

it('makes frames of bytes enough for several pictures', () => {
  expect(celsOf('/* 2x1, high bit left */ char a[] = {0x80, 0, 0x40};')).toEqual([['#0'], ['00'], ['0#']]);
});

it.each([
  ['// 21x13\nchar a[] = {1, 2};', 'a has 2 bytes, where 21x13 dots need 39 by rows or 42 by columns'],
  ['char a[] = {1, 0xf800};', 'Value 2 of a, "0xf800", is not a byte'],
  ['char a[] = {1, 2', 'no closing brace'],
  ['char a[] = {};', 'holds no bytes'],
])('refuses %j', (text, cause) => expect(() => celsOf(text)).toThrow(cause));

it('tells source from other text', () => {
  const texts = ['char a[] = {1};', 'Buy milk', '{"text": "a[] = {1}"}', '<svg>a[] = {1}</svg>'];
  expect(texts.map(looksLikeCArray)).toEqual([true, false, false, false]);
});
