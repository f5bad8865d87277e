import { describe, expect, it } from 'vitest';
import { drawnLayers } from '../../../../test-support/drawn-layers.ts';
import { editCel } from '../model/cels.ts';
import { createDrawing, createScene } from '../model/create.ts';
import { LIT, rasterToRows, setInk } from '../raster/raster.ts';

const layer = (rows, more = {}) => ({ ...createDrawing('Layer'), cels: [rows], ...more });
const composed = (...layers) =>
  rasterToRows(drawnLayers({ ...createScene('Scene', { width: 6, height: 1 }), layers }))[0];

describe('composing layers', () => {
  it.each([
    ['normal', '#0##00'],
    ['add', '####00'],
    ['erase', '0##000'],
    ['invert', '0###00'],
    ['mask', '#0#000'],
  ])('combines by %s', (blend, expected) => {
    expect(composed(layer(['###000']), layer(['#0.#0.'], { blend }))).toBe(expected);
  });

  it('leaves out hidden layers and what hangs over the edge', () => {
    expect(
      composed(layer(['#.#'], { x: -2 }), layer(['##'], { x: 5 }), layer(['###'], { visible: false })),
    ).toBe('#0000#');
  });
});

describe('editing a cel', () => {
  it('keeps the dots outside the canvas', () => {
    const edited = editCel(layer(['##'], { x: -1 }), 0, { width: 3, height: 1 }, (raster) =>
      setInk(raster, 2, 0, LIT),
    );
    expect(edited).toMatchObject({ x: -1, cels: [['##.#']] });
  });

  it('gives the same layer where no dot changed', () => {
    const before = layer(['#']);
    expect(editCel(before, 0, { width: 3, height: 1 }, (raster) => setInk(raster, 0, 0, LIT))).toBe(before);
  });
});
