import { describe, expect, it } from 'vitest';
import { createDrawing } from '../../model/create.ts';
import { drawingKind, followsOriginal, reshadeDrawing } from '../../model/items/drawing.ts';
import { originalSchema } from '../../model/original.ts';
import { savedBytes } from '../../model/saved-size.ts';
import { convertImage, originalOf } from './convert-image.ts';

function noise(width, height, frameCount = 1, seed = 7) {
  const grey = () => (seed = (seed * 48271) % 2147483647) % 256;
  const frame = () => {
    const rgba = new Uint8Array(width * height * 4).fill(255);
    for (let at = 0; at < rgba.length; at += 4) rgba.fill(grey(), at, at + 3);
    return { rgba, delayMs: 100 };
  };
  return { width, height, frames: Array.from({ length: frameCount }, frame) };
}

const options = { width: 32, height: 16, fit: 'stretch', levels: 2, dither: 'atkinson' };
function imported(source) {
  const { cels } = convertImage(source, options);
  return { ...createDrawing('Photo'), x: 5, y: 3, cels, original: originalOf(source, options, cels) };
}
const resize = (item, width, height) => drawingKind.resize(item, { width, height }, undefined, 0);

describe('resizing a drawing', () => {
  it('scales every cel about the corner of the inked dots', () => {
    const item = {
      ...createDrawing('Dots'),
      x: 4,
      y: 4,
      cels: [
        ['...', '.#0'],
        ['...', '..#'],
      ],
    };
    expect(resize(item, 4, 1)).toMatchObject({ x: 5, y: 5, cels: [['##00'], ['..##']] });
  });

  it('gives the dots of a fresh import, however small it was in between', () => {
    for (let seed = 1; seed <= 10; seed++) {
      const source = noise(90, 50, 2, seed);
      const [width, height] = [20 + 7 * seed, 5 * seed];
      const item = resize(resize(imported(source), 3, 2), width, height);
      expect(item).toMatchObject({
        x: 5,
        y: 3,
        cels: convertImage(source, { ...options, width, height }).cels,
      });
    }
  });

  it('keeps frames that were moved or copied', () => {
    const item = imported(noise(64, 32, 2));
    const [first, second] = resize(item, 64, 32).cels;
    const cels = [item.cels[1], item.cels[0], item.cels[0]];
    expect(resize({ ...item, cels }, 64, 32).cels).toEqual([second, first, first]);
  });

  it('keeps what was painted, and lets the original go', () => {
    const item = imported(noise(64, 32));
    const painted = { ...item, cels: [item.cels[0].with(0, '#'.repeat(32))] };
    expect([followsOriginal(item), followsOriginal(painted)]).toEqual([true, false]);
    expect(reshadeDrawing(painted, { ...item.original.shading, invert: true })).toBe(painted);
    const doubled = resize(painted, 64, 32);
    expect([doubled.cels[0][1], doubled.original]).toEqual(['#'.repeat(64), undefined]);
  });
});

describe('an original', () => {
  it('is dithered again as a fresh import would be', () => {
    const source = noise(90, 50);
    const [item, change] = [imported(source), { dither: 'ordered', gamma: 2, invert: true }];
    const shaded = reshadeDrawing(item, { ...item.original.shading, ...change });
    expect(shaded.cels).toEqual(convertImage(source, { ...options, ...change }).cels);
    expect(followsOriginal(shaded)).toBe(true);
  });

  it('stays small for a large photograph, and is counted in the saved size', () => {
    const item = imported(noise(1200, 900));
    expect(item.original.pixels.length).toBeLessThan(180_000);
    expect(savedBytes(item)).toBe(JSON.stringify(item, null, 2).length + 1);
  });

  it('is refused if its pixels are damaged, too few or too many', () => {
    const { original } = imported(noise(64, 32));
    expect(originalSchema.safeParse(original).success).toBe(true);
    for (const change of [
      { pixels: '?' },
      { pixels: original.pixels.slice(0, 400) },
      { width: 65 },
      { width: 63 },
    ])
      expect(originalSchema.safeParse({ ...original, ...change }).error.message).toContain('damaged');
  });
});
