import { describe, expect, it } from 'vitest';
import { drawnCanvas } from '../../../../test-support/drawn-canvas.ts';
import { editCel } from '../model/cels.ts';
import { createDrawing, createScene } from '../model/create.ts';
import { LIT, rasterToRows, setInk } from '../raster/raster.ts';

const drawing = (rows, more = {}) => ({ ...createDrawing('Drawing'), cels: [rows], ...more });
const composed = (...items) =>
  rasterToRows(drawnCanvas({ ...createScene('Scene', { width: 6, height: 1 }), items }))[0];

describe('composing items', () => {
  it.each([
    ['normal', '#0##00'],
    ['add', '####00'],
    ['erase', '0##000'],
    ['invert', '0###00'],
    ['mask', '#0#000'],
  ])('combines by %s', (blend, expected) => {
    expect(composed(drawing(['###000']), drawing(['#0.#0.'], { blend }))).toBe(expected);
  });

  it('leaves out hidden items and what hangs over the edge', () => {
    expect(
      composed(drawing(['#.#'], { x: -2 }), drawing(['##'], { x: 5 }), drawing(['###'], { visible: false })),
    ).toBe('#0000#');
  });
});

describe('editing a cel', () => {
  it('keeps the dots outside the canvas', () => {
    const edited = editCel(drawing(['##'], { x: -1 }), 0, { width: 3, height: 1 }, (raster) =>
      setInk(raster, 2, 0, LIT),
    );
    expect(edited).toMatchObject({ x: -1, cels: [['##.#']] });
  });

  it('gives the same drawing where no dot changed', () => {
    const before = drawing(['#']);
    expect(editCel(before, 0, { width: 3, height: 1 }, (raster) => setInk(raster, 0, 0, LIT))).toBe(before);
  });
});
