import { createPicture, LEVEL_VALUES } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fitGlass, layOutGlass } from './glass-geometry.ts';
import { GlowPainter, renderGlow } from './glow.ts';

const phosphor = [80, 255, 210] as const;
const square = { dotWidth: 0.35, dotHeight: 0.35, pitchX: 0.45, pitchY: 0.45, phosphor };
const tall = { dotWidth: 0.35, dotHeight: 0.575, pitchX: 0.5, pitchY: 0.725, phosphor };
const cells = { ...tall, cell: { width: 5, height: 8, pitchX: 3.75, pitchY: 8.7 } };

function paint(picture, options = {}, glass = square) {
  const { width, rgba } = renderGlow(picture, { glass }, { dotPixels: 9, ...options });
  const { x, y } = layOutGlass(picture, glass, options.dotPixels ?? 9);
  return (column, row, right = 0, down = 0) => {
    const at = ((y.starts[row] + down) * width + x.starts[column] + right) * 4;
    return { red: rgba[at], green: rgba[at + 1], blue: rgba[at + 2] };
  };
}

function oneDot() {
  const picture = createPicture(21, 1);
  picture.dots[0] = 255;
  return picture;
}

describe('the glass', () => {
  it('looks the same repainted in part as painted afresh', () => {
    const change = fc.tuple(fc.nat(60 * 32 - 1), fc.constantFrom(0, 128, 255), fc.constantFrom(1, 1, 1, 0.5));
    const property = (glass, changes) => {
      const picture = createPicture(60, 32);
      const painter = new GlowPainter(picture, { glass }, { dotPixels: 3 });
      for (const [dot, value, brightness] of changes) {
        picture.dots[dot] = value;
        const afresh = renderGlow(picture, { glass }, { dotPixels: 3, brightness });
        expect(Buffer.compare(painter.paint(picture, brightness).rgba, afresh.rgba)).toBe(0);
      }
    };
    const changes = fc.array(change, { minLength: 4, maxLength: 8 });
    fc.assert(fc.property(fc.constantFrom(square, cells), changes, property), { numRuns: 15 });
  });

  it('keeps the proportions of dots that are not square', () => {
    const { x, y } = layOutGlass({ width: 140, height: 16 }, tall, 20);
    expect([x.pitch, y.pitch]).toEqual([20, 29]);
    expect(x.dotSize).toBeCloseTo(14);
    expect(y.dotSize).toBeCloseTo(23);
  });

  it('leaves a gap between character cells', () => {
    const { x, y } = layOutGlass({ width: 100, height: 32 }, cells, 20);
    expect(x.starts.slice(0, 7).map((start) => start - x.starts[0])).toEqual([0, 20, 40, 60, 80, 150, 170]);
    expect(y.starts[8] - y.starts[0]).toBe(348);
  });

  it('fits every dot into any room', () => {
    const side = fc.integer({ min: 20, max: 4000 });
    fc.assert(
      fc.property(side, side, fc.constantFrom(square, tall, cells), (width, height, glass) => {
        const dots = { width: 100, height: 32 };
        const { dotPixels, shrink } = fitGlass(dots, glass, { width, height });
        const { x, y } = layOutGlass(dots, glass, dotPixels);
        expect((x.starts[99] + x.pitch - x.starts[0]) * shrink).toBeLessThanOrEqual(width);
        expect((y.starts[31] + y.pitch - y.starts[0]) * shrink).toBeLessThanOrEqual(height);
      }),
    );
  });
});

describe('the glow', () => {
  it('shows a lit dot, its bloom, faint unlit dots and darker gaps', () => {
    const at = paint(oneDot());
    expect(at(0, 0, 3, 3).green).toBeGreaterThan(230);
    expect(at(1, 0, 3, 3).green).toBeGreaterThan(at(20, 0, 3, 3).green);
    expect(at(20, 0, 3, 3).green).toBeLessThan(40);
    expect(at(20, 0, 6, 3).green).toBeGreaterThan(at(20, 0, 7, 3).green);
  });

  it('tells five levels apart', () => {
    const greens = LEVEL_VALUES.map(
      (value) => paint({ width: 1, height: 1, dots: Uint8Array.of(value) })(0, 0, 3, 3).green,
    );
    greens.slice(1).forEach((green, level) => expect(green - greens[level]).toBeGreaterThan(25));
  });

  it('dims down to an unlit dot, and takes the colour of a filter', () => {
    expect(paint(oneDot(), { brightness: 0.25 })(0, 0).green).toBeLessThan(160);
    expect(paint(oneDot(), { brightness: 0 })(0, 0)).toEqual(paint(oneDot())(20, 0));
    const { red, green, blue } = paint(oneDot(), { filter: 'amber' })(0, 0);
    expect(red > green && green > blue).toBe(true);
  });

  it('has no moiré: at any size, the dots of a lit area are all alike', () => {
    const lit = createPicture(40, 1);
    lit.dots.fill(255);
    fc.assert(
      fc.property(fc.double({ min: 2, max: 12, noNaN: true }), (dotPixels) => {
        const at = paint(lit, { dotPixels });
        for (let pixel = 0; pixel < 12; pixel++) expect(at(25, 0, pixel)).toEqual(at(10, 0, pixel));
      }),
      { numRuns: 20 },
    );
  });

  it('leaves nothing of an earlier picture, and is opaque', () => {
    const painter = new GlowPainter(oneDot(), { glass: square });
    painter.paint({ ...oneDot(), dots: new Uint8Array(21).fill(255) });
    const { rgba } = painter.paint(oneDot());
    expect(rgba.join()).toBe(renderGlow(oneDot(), { glass: square }).rgba.join());
    expect(rgba.every((value, i) => i % 4 !== 3 || value === 255)).toBe(true);
  });
});
