import { getModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convertImage } from './convert-image.ts';
import { DITHERINGS } from '../../raster/dither.ts';
import { centredCorner } from './fit.ts';
import { guessSheet, sliceSheet } from './sheet.ts';
import { dotAspect, needsNoDecision, suggestArea, suggestShading } from './suggest.ts';

/** Greys, row after row; null is transparent. */
function picture(width, greys) {
  const rgba = Uint8Array.from(
    greys.flatMap((grey) => (grey === null ? [0, 0, 0, 0] : [grey, grey, grey, 255])),
  );
  return { width, height: greys.length / width, frames: [{ rgba }] };
}
const flat = (width, height, grey) => picture(width, new Array(width * height).fill(grey));
const AREA = { width: 64, height: 64 };
const rows = (source, options) => convertImage(source, { ...AREA, levels: 2, ...options }).cels[0];

describe('shading', () => {
  it.each([
    [{}, '000###'],
    [{ invert: true }, '###000'],
    [{ threshold: 30 }, '00####'],
    [{ brightness: -20 }, '0000##'],
    [{ gamma: 2.5 }, '0#####'],
    [{ levels: 5 }, '01223#'],
    [{ levels: 5, contrast: 50 }, '000###'],
    [{ levels: 5, contrast: -100 }, '222222'],
  ])('turns a ramp with %j into %s', (options, expected) => {
    expect(rows(picture(6, [0, 51, 98, 157, 204, 255]), options)).toEqual([expected]);
  });

  it.each([
    // Worked by hand from 0.4: the next dot gets 7/16 of the error, or the next two 1/8 each.
    ['floyd-steinberg', flat(4, 1, 102), ['0#00']],
    ['atkinson', flat(4, 1, 102), ['00#0']],
    ['ordered', flat(4, 2, 127), ['#0#0', '0#0#']],
  ])('dithers by %s', (dither, source, expected) => {
    expect(rows(source, { dither })).toEqual(expected);
  });

  it.each(['floyd-steinberg', 'ordered'])('keeps the mean brightness with %s', (dither) => {
    const property = fc.property(fc.nat(255), fc.constantFrom(2, 5), (grey, levels) => {
      const dots = [...rows(flat(64, 64, grey), { dither, levels }).join('')];
      const mean = dots.reduce((sum, dot) => sum + '0123#'.indexOf(dot), 0) / dots.length / 4;
      expect(Math.abs(mean - grey / 255)).toBeLessThan(0.02);
    });
    fc.assert(property, { numRuns: 20 });
  });

  it.each(DITHERINGS)('leaves exact levels and transparency alone with %s', (dither) => {
    const source = picture(6, new Array(64).fill([null, 0, 64, 128, 191, 255]).flat());
    expect(new Set(rows(source, { dither, levels: 5 }))).toEqual(new Set(['.0123#']));
  });
});

describe('framing', () => {
  const source = picture(4, [255, 0, 255, 255, 0, 0, 0, 255]);
  it.each([
    [{ crop: { x: 1, y: 0, width: 2, height: 2 } }, ['0#', '00']],
    [{ fit: 'contain', width: 8 }, ['##00####', '##00####', '000000##', '000000##']],
    [{ fit: 'cover', width: 2, height: 2 }, ['0#', '00']],
    [{ fit: 'stretch', width: 8, height: 2 }, ['##00####', '000000##']],
    [{ fit: 'none', width: 1 }, ['#0##', '000#']],
    [{ width: 2 }, ['0#']],
  ])('with %j', (options, expected) => expect(rows(source, options)).toEqual(expected));

  it('centres on whole cells', () => {
    expect(
      centredCorner({ width: 21, height: 13 }, { width: 100, height: 32 }, { width: 5, height: 8 }),
    ).toEqual({ x: 35, y: 8 });
  });

  it('keeps the empty frames of a sheet, and skips its gaps', () => {
    const frames = sliceSheet(picture(7, [255, 0, null, null, 255, 0, null]), {
      width: 1,
      height: 1,
      gap: 1,
    });
    expect(convertImage(frames, { ...AREA, levels: 2 }).cels.flat()).toEqual(['#', '.', '#', '.']);
  });

  it('takes only a name that says so for a sheet', () => {
    expect(guessSheet('walk-sheet-16x8.png', AREA)).toEqual({
      isSheet: true,
      grid: { width: 16, height: 8, gap: 0 },
    });
    expect(guessSheet('logo-16x8.png', AREA).isSheet).toBe(false);
  });
});

it('asks only where there is something to decide', () => {
  expect(needsNoDecision(picture(2, [0, 255]), AREA, 2)).toBe(true);
  expect([2, 5].map((levels) => needsNoDecision(picture(2, [64, 255]), AREA, levels))).toEqual([false, true]);
  expect(needsNoDecision(flat(65, 1, 255), AREA, 2)).toBe(false);
  const speckled = picture(32, [null, 255, ...new Array(30).fill(0)]);
  expect([needsNoDecision(speckled, AREA, 2), suggestShading(speckled).invert]).toEqual([false, true]);
});

describe('on dots that are not square', () => {
  const sizeOf = (source, options) => {
    const cel = rows(source, options);
    return [cel[0].length, cel.length];
  };

  it('keeps the shape of a picture that is scaled, and the dots of one that is not', () => {
    // The GU140x16G's pitch is 0.5 by 0.725 mm: 16 dots down are 11.6 mm, as are 23 across.
    const { spec } = getModule('gu140x16g');
    const screen = { width: 140, height: 16, aspect: dotAspect(spec) };
    expect(sizeOf(flat(100, 100, 255), screen)).toEqual([23, 16]);
    expect(sizeOf(flat(8, 8, 255), { ...screen, fit: 'contain' })).toEqual([23, 16]);
    expect(sizeOf(flat(16, 16, 255), screen)).toEqual([16, 16]);
    expect(sizeOf(flat(100, 100, 255), { ...screen, fit: 'none' })).toEqual([100, 100]);
  });

  it("starts a large picture at a character module's eight user characters", () => {
    const { spec } = getModule('vfm204');
    expect(suggestArea({ width: 300, height: 300 }, spec, spec)).toEqual({ width: 20, height: 16 });
    expect(suggestArea({ width: 100, height: 32 }, spec, spec)).toEqual({ width: 100, height: 32 });
  });
});
