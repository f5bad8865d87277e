import { chooseIconSize } from '@vfd-studio/design/edit';
import { describe, expect, it } from 'vitest';
import { refusalOf } from '../../../test-support/files.ts';
import {
  apng,
  aseCel,
  aseLayer,
  aseOldPalette,
  asePalette,
  aseprite,
  ico,
  iconBitmap,
  lettersOf,
  piskel,
  piskelChunk,
  png,
  rgbaOf,
} from '../../../test-support/picture-files.ts';
import { decodePicture } from '../pictures.ts';

const open = (file) => decodePicture('a', Buffer.from(file));
const framesOf = async (file) => lettersOf(await open(file));
const delaysOf = ({ frames }) => frames.map(({ delayMs }) => delayMs);
const notesOf = ({ notes = [] }) => notes.map(({ text }) => text).join(' ');

describe('APNG', () => {
  it.each([
    [0, 0, 'kf', 'wf'],
    [0, 1, 'kg', 'wg'],
    [1, 0, 'kf', 'w.'],
    [1, 1, 'kg', 'w.'],
    [2, 0, 'kf', 'wk'],
    [2, 1, 'kg', 'wk'],
  ])('obeys dispose %i and blend %i', async (dispose, blend, second, third) => {
    const file = apng([{ rows: 'kk' }, { rows: 'f', x: 1, dispose, blend }, { rows: 'w' }]);
    expect(await framesOf(file)).toEqual(['kk', second, third]);
  });

  it('clears a first frame that asks for the one before it', async () => {
    expect(await framesOf(apng([{ rows: 'ww', dispose: 2 }, { rows: 'r' }]))).toEqual(['ww', 'r.']);
  });

  it('leaves out a hidden default picture, and keeps a frame with no delay', async () => {
    const image = await open(
      apng(
        [
          { rows: 'w', delay: [3, 0] },
          { rows: 'k', x: 1, delay: [0, 1] },
        ],
        'rr',
      ),
    );
    expect(lettersOf(image)).toEqual(['w.', 'wk']);
    expect(delaysOf(image)).toEqual([30, undefined]);
    expect(notesOf(image)).toMatch(/no delay of their own: 1\..*still picture/);
  });

  it('refuses a frame outside the picture, and a picture too large', async () => {
    expect(await refusalOf(open(apng([{ rows: 'ww' }, { rows: 'ww', x: 1 }])))).toContain('do not match');
    expect(await refusalOf(open(apng([{ rows: 'w' }], 'w', [20_000, 20_000])))).toContain('120 megapixels');
  });
});

describe('GIF', () => {
  const image = (delay, width) =>
    `${delay ? `21f90400 ${delay} 0000` : ''} 2c00000000 0${width}000100 00 ${width === 2 ? '02 02 4c0a 00' : '02 02 4401 00'}`;
  const gif = (...images) =>
    open(
      Buffer.from(
        `474946383961 02000100 800000 000000ffffff ${images.join('')} 3b`.replaceAll(' ', ''),
        'hex',
      ),
    );

  it('keeps frames with no delay among those that have one', async () => {
    const read = await gif(image('', 2), image('0000', 2), image('0000', 1), image('3200', 1));
    expect(delaysOf(read)).toEqual([undefined, undefined, undefined, 500]);
    expect(notesOf(read)).toContain('no delay of their own: 3');
  });

  it('joins a ground with no control block to the frame drawn on it', async () => {
    const read = await gif(image('', 2), image('3200', 1));
    expect(lettersOf(read)).toEqual(['kw']);
    expect(notesOf(read)).toContain('joined to it: 1');
  });
});

describe('ICO', () => {
  const mask = [0x40, 0, 0, 0, 0, 0, 0, 0];
  const palette = (length) => [0, 0, 255, 0, 255, 255, 255, 0, ...new Array(4 * length - 8).fill(0)];

  it.each([
    [1, [palette(2), [0x80, 0, 0, 0, 0x40, 0, 0, 0]]],
    [4, [palette(16), [0x10, 0, 0, 0, 0x01, 0, 0, 0]]],
    [8, [palette(256), [1, 0, 0, 0, 0, 1, 0, 0]]],
    [16, [[0xff, 0x7f, 0, 0, 0, 0x7c, 0xff, 0x7f]]],
    [24, [[255, 255, 255, 0, 0, 0, 0, 0, 0, 0, 255, 255, 255, 255, 0, 0]]],
    [32, [[255, 255, 255, 0, 0, 0, 0, 0, 0, 0, 255, 0, 255, 255, 255, 0]]],
  ])('reads a bitmap of %i bits, bottom row first, with its mask', async (depth, data) => {
    expect(await framesOf(ico(iconBitmap(2, 2, depth, ...data, mask)))).toEqual(['rw/w.']);
  });

  it('reads a mask whose rows are not padded', async () => {
    const file = ico(iconBitmap(2, 2, 1, palette(2), [0x80, 0, 0, 0, 0x40, 0, 0, 0], [0x40, 0]));
    expect(await framesOf(file)).toEqual(['rw/w.']);
  });

  it('prefers alpha to the mask', async () => {
    const file = ico(iconBitmap(2, 1, 32, [0, 0, 255, 255, 255, 255, 255, 51], [0xc0, 0, 0, 0]));
    expect(await framesOf(file)).toEqual(['rf']);
  });

  it('takes the largest picture that fits, or else the smallest, and names the others', async () => {
    const icon = await open(ico(png('ww/ww'), png('kkkk/kkkk/kkkk/kkkk'), png('rrr/rrr/rrr')));
    const within = (height) => chooseIconSize(icon, { width: 100, height });
    expect([1, 2, 3, 9].map((height) => within(height).height)).toEqual([2, 2, 3, 4]);
    expect(notesOf(within(3))).toContain('Left out: 4x4, 2x2.');
  });

  it('refuses too many pictures, and too large a one', async () => {
    for (const file of [ico(...new Array(65).fill(png('w'))), ico(iconBitmap(5000, 5000, 1))])
      expect(await refusalOf(open(file))).toContain('an icon may have');
  });
});

describe('Piskel', () => {
  const ground = {
    frameCount: 5,
    chunks: [
      piskelChunk(
        [
          [0, 1],
          [2, 3],
        ],
        'kw/r.',
      ),
      piskelChunk([[4]], 'k'),
    ],
  };
  const veil = { opacity: 0.2, frameCount: 5, base64PNG: piskelChunk([], 'w..w.').base64PNG };
  const size = { width: 1, height: 1 };
  const text = piskel({ ...size, name: 'café', fps: 4, hiddenFrames: [2, '', null] }, ground, veil);

  it('lays its layers over each other, by their layouts, without the hidden frames', async () => {
    const image = await open(text);
    expect(lettersOf(image)).toEqual(['g', 'r', 'f', 'k']);
    expect(delaysOf(image)).toEqual([250, 250, 250, 250]);
    expect(notesOf(image)).toBe('Hidden frames left out: 1.');
  });

  it('reads alike with a byte-order mark, in UTF-16 and with CRLF', async () => {
    const wide = Buffer.from(`\ufeff${text}`, 'utf16le');
    for (const file of [`\ufeff${text}`, wide, Buffer.from(wide).swap16(), text.replaceAll('\n', '\r\n')])
      expect(await open(file)).toEqual(await open(text));
  });

  it('reads a strip wider than any canvas dot for dot', async () => {
    const rows = 'wk'.repeat(4200);
    const file = piskel(
      { width: 4200, height: 1 },
      { frameCount: 2, chunks: [piskelChunk([[0], [1]], rows)] },
    );
    expect((await framesOf(file)).join('')).toBe(rows);
  });

  it.each(
    [
      [piskel(size, { ...ground, frameCount: 6 }), 'do not match'],
      [piskel({ width: 2, height: 1 }, ground), 'do not match'],
      [piskel({ height: 1 }, ground), '"width" is missing'],
      [piskel({ width: 9000, height: 9000 }, ground), '120 megapixels'],
      [piskel({ ...size, hiddenFrames: [0, 1, 2, 3, 4] }, ground), 'is hidden'],
      [text.replace('"modelVersion": 2', '"modelVersion": 1'), 'version 1'],
      [text + ' '.repeat(2 ** 23), 'may have 8 MB'],
    ].map(([file, cause]) => [cause, file]),
  )('refuses with: %s', async (cause, file) => {
    expect(await refusalOf(open(file))).toContain(cause);
  });
});

describe('Aseprite', () => {
  const cel = (layer, letters, more) => aseCel(layer, rgbaOf(letters), { width: letters.length, ...more });

  it('reads raw, compressed and linked cels, cut at the edge, with their durations', async () => {
    const image = await open(
      aseprite([
        [aseLayer(), cel(0, 'rw', { x: -1 })],
        [cel(0, 'kr', { type: 0, x: 1 })],
        [],
        [aseCel(0, [0], { type: 1, x: -1 })],
      ]),
    );
    expect(lettersOf(image)).toEqual(['w.', '.k', '..', 'w.']);
    expect(delaysOf(image)).toEqual([50, 100, 150, 200]);
  });

  it('reads grey, and indexes whose transparent one is a colour on the background', async () => {
    const grey = aseprite([[aseLayer(), aseCel(0, [51, 255, 255, 51], { width: 2 })]], { depth: 16 });
    expect(await framesOf(grey)).toEqual(['gf']);
    const indexed = (flags, palette) =>
      framesOf(
        aseprite([[palette, aseLayer({ flags }), aseCel(0, [0, 1], { width: 2 })]], {
          depth: 8,
          transparent: 1,
        }),
      );
    expect(await indexed(1, asePalette('wr'))).toEqual(['w.']);
    expect(await indexed(9, aseOldPalette(255, 255, 255, 255, 0, 0))).toEqual(['wr']);
  });

  it('obeys the opacity of layers and cels, and the z-index', async () => {
    const layers = [aseLayer(), aseLayer({ opacity: 51 }), aseLayer()];
    const first = [...layers, cel(0, 'kk'), cel(1, 'w'), cel(2, 'w', { x: 1, opacity: 51 })];
    expect(await framesOf(aseprite([first, [cel(0, 'r', { z: 2 }), cel(2, 'ww')]]))).toEqual(['gg', 'rw']);
    expect(await framesOf(aseprite([first], { flags: 0 }))).toEqual(['wg']);
  });

  it('lays a translucent group on as one, where the file says that groups have an opacity', async () => {
    const layers = [aseLayer({ type: 1, opacity: 51 }), aseLayer({ level: 1 }), aseLayer({ level: 1 })];
    const frames = [[...layers, cel(1, 'rw'), cel(2, 'w')]];
    expect(await framesOf(aseprite(frames, { flags: 3 }))).toEqual(['ff']);
    expect(await framesOf(aseprite(frames))).toEqual(['ww']);
  });

  it('counts hidden layers and blend modes', async () => {
    const layers = [
      aseLayer({ blend: 1 }),
      aseLayer({ type: 1, flags: 0 }),
      aseLayer({ level: 1 }),
      aseLayer({ flags: 65 }),
    ];
    const image = await open(aseprite([[...layers, cel(0, 'w'), cel(2, 'rr'), cel(3, 'kk')]]));
    expect(lettersOf(image)).toEqual(['w.']);
    expect(notesOf(image)).toMatch(/layers left out: 2\..*taken as Normal: 1\./);
  });

  it('refuses a tilemap that shows, a cel that unpacks beyond its size, and too many pixels or layers', async () => {
    const refusal = (chunks, header) => refusalOf(open(aseprite([chunks], header)));
    expect(await refusal([aseLayer({ type: 2 }), cel(0, 'w', { type: 3 })])).toContain('is a tilemap');
    expect(await refusal([aseLayer(), cel(0, 'w'.repeat(999), { width: 1 })])).toContain('damaged');
    expect(await refusal([], { width: 65_535, height: 65_535 })).toContain('120 megapixels');
    expect(await refusal(new Array(1001).fill(aseLayer()))).toContain('more than 1000 layers');
    const huge = cel(0, 'w');
    huge.fill(255, 22, 26);
    expect(await refusal([aseLayer(), huge])).toContain('frames and layers pass');
  });
});

it.each([
  ['APNG', apng([{ rows: 'w' }, { rows: 'k' }])],
  ['ICO', ico(png('w'), png('ww'))],
  ['Aseprite', aseprite([[aseLayer()], [aseCel(0, rgbaOf('w'))]])],
])('refuses an %s that is cut anywhere', async (_, file) => {
  for (let length = 1; length < file.length; length += 3) await refusalOf(open(file.subarray(0, length)));
});
