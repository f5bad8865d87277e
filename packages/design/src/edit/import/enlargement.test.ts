import fc from 'fast-check';
import { expect, it } from 'vitest';
import { convertImage } from './convert-image.ts';
import { sharedEnlargement } from './enlargement.ts';

const ART = ['#00#0', '0#0##', '##000', '00#0#'];
const area = { width: 9, height: 7, levels: 2 };

function enlarged(rows, times) {
  const [width, height] = [rows[0].length * times, rows.length * times];
  const rgba = new Uint8Array(width * height * 4).map((_, i) => {
    const [x, y] = [(i >> 2) % width, Math.floor((i >> 2) / width)];
    return i % 4 === 3 || rows[Math.floor(y / times)][Math.floor(x / times)] === '#' ? 255 : 0;
  });
  return { width, height, frames: [{ rgba }] };
}
const widthOf = (image, options) => convertImage(image, { ...area, ...options }).cels[0][0].length;

it('brings enlarged art in at its own dots, with a note', () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 20 }), (times) => {
      const { cels, notes } = convertImage(enlarged(ART, times), { ...area, aspect: 1.2 });
      expect(cels).toEqual([ART]);
      expect(notes.map(({ text }) => text)).toEqual([expect.stringContaining(`enlarged ${times} times`)]);
    }),
    { numRuns: 20 },
  );
});

it('scales as for any picture where the art fits as it is, does not fit at all, or another fit is chosen', () => {
  expect(widthOf(enlarged(ART, 2), { width: 10, height: 8 })).toBe(10);
  expect(widthOf(enlarged(ART, 4), { width: 4 })).toBe(4);
  expect(widthOf(enlarged(ART, 4), { fit: 'contain' })).toBe(9);
});

it('takes neither a plain shape nor a picture with one stray pixel for pixel art', () => {
  expect(widthOf(enlarged(['...', '.#.', '...'], 10))).toBe(7);
  const stray = enlarged(ART, 4);
  stray.frames[0].rgba[0] = 254;
  expect(widthOf(stray)).toBe(9);
});

it('keeps an enlarged picture of the whole screen at the size of the screen', () => {
  expect(widthOf(enlarged(ART, 6), { width: 10, height: 8 })).toBe(10);
});

it('finds the grid inside a crop', () => {
  const framed = enlarged(['.......', ...ART.map((row) => `.${row}.`)], 3);
  expect(convertImage(framed, { ...area, crop: { x: 3, y: 3, width: 15, height: 12 } }).cels).toEqual([ART]);
});

it('gives pictures in a row one enlargement', async () => {
  const blank = enlarged(new Array(4).fill('.....'), 4);
  const enlargement = await sharedEnlargement([async () => blank, async () => enlarged(ART, 4)], area);
  expect(widthOf(blank, { enlargement })).toBe(5);
});
