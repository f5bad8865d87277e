import { describe, expect, it } from 'vitest';
import { celOnCanvas } from '../../model/cels.ts';
import { createDrawing, createProject } from '../../model/create.ts';
import { createRaster, LIT, rasterFromRows, rasterToRows } from '../../raster/raster.ts';
import { flipRaster, invertRaster, rotateRaster, scaleRaster, wrapRaster } from '../../raster/transforms.ts';
import { transformFloating, wholeItem } from '../transform/transform.ts';
import { dotsFromHtml, dotsToHtml } from './clipboard.ts';
import { itemPatch, liftDots, moveFloating, settleDots } from './floating.ts';
import { cropPatch } from './patch.ts';
import {
  combineSelections,
  invertSelection,
  selectAlike,
  selectArea,
  selectionBorder,
  selectLasso,
  selectRectangle,
} from './selection.ts';

const raster = (text) => rasterFromRows(text.split(' '));
const text = (dots) => rasterToRows(dots).join(' ');
const canvas = { x: 0, y: 0, width: 4, height: 3 };
const shown = (selection) => text(cropPatch(selection, canvas));
const at = (x, y) => ({ x, y });
const drawingOf = (...cels) => ({ ...createDrawing('A'), cels: cels.map((cel) => cel.split(' ')) });
const project = createProject('gp1212a02a');
const dot = selectArea({ x: 0, y: 0, width: 1, height: 1 });

it.each([
  ['flips across', (r) => flipRaster(r, 'horizontal'), '21# .03'],
  ['flips down', (r) => flipRaster(r, 'vertical'), '30. #12'],
  ['turns right', (r) => rotateRaster(r, 90), '3# 01 .2'],
  ['turns over', (r) => rotateRaster(r, 180), '.03 21#'],
  ['turns left', (r) => rotateRaster(r, 270), '2. 10 #3'],
  ['inverts', (r) => invertRaster(r), '032 1##'],
  ['wraps', (r) => wrapRaster(r, at(-4, 1)), '0.3 12#'],
  ['scales', (r) => scaleRaster(r, { width: 6, height: 2 }), '##1122 3300..'],
])('%s', (_, change, expected) => expect(text(change(raster('#12 30.')))).toBe(expected));

describe('a selection', () => {
  it('keeps a rectangle on the canvas', () => {
    expect(shown(selectRectangle(canvas, at(9, 1), at(2, -5)))).toBe('..## ..## ....');
    expect(selectRectangle(canvas, at(4, 0), at(9, 9))).toBeUndefined();
  });
  it('closes and fills a lasso', () => {
    expect(shown(selectLasso(canvas, [at(0, 0), at(2, 2), at(0, 2)]))).toBe('#... ##.. ###.');
    expect(shown(selectLasso(canvas, [at(-5, -5), at(9, -5), at(9, 9), at(-5, 9)]))).toBe('#### #### ####');
  });
  it('spreads the wand by sides, over dark and transparent alike', () => {
    expect(shown(selectAlike(raster('.0#. .#.. #...'), at(0, 0)))).toBe('##.. #... ....');
  });
  it('adds, subtracts and inverts', () => {
    const both = combineSelections(dot, selectRectangle(canvas, at(2, 1), at(3, 2)), 'add');
    expect(shown(both)).toBe('#... ..## ..##');
    expect(shown(invertSelection(both, canvas))).toBe('.### ##.. ##..');
    expect(combineSelections(dot, both, 'subtract')).toBeUndefined();
  });
  it('has a border of whole runs', () => {
    expect(selectionBorder(selectArea(canvas))).toBe('M0 0H4M0 3H4M0 0V3M4 0V3');
  });
});

describe('floating dots', () => {
  it('leave other frames in place when they pass the edge', () => {
    const drawing = drawingOf('#1', '23');
    const moved = settleDots(
      drawing,
      0,
      moveFloating(liftDots(itemPatch(project, drawing, 0), dot), at(-1, 0)),
    );
    expect(moved).toMatchObject({ x: -1, cels: [['#.1'], ['.23']] });
  });
  it('are back in place after four quarter turns', () => {
    const start = liftDots(
      { ...raster('#12 30.'), x: 0, y: 0 },
      selectArea({ ...canvas, width: 3, height: 2 }),
    );
    const end = [1, 2, 3, 4].reduce((now) => transformFloating(now, { kind: 'rotate', turn: 90 }), start);
    expect(end).toEqual(start);
  });
  it('mirror a drawing about the canvas, with what overhangs', () => {
    const drawing = { ...drawingOf('12#'), x: -1 };
    const patch = itemPatch(project, drawing, 0);
    const flipped = transformFloating(liftDots(patch, wholeItem('flip', patch, canvas)), {
      kind: 'flip',
      direction: 'horizontal',
    });
    expect(text(celOnCanvas(settleDots(drawing, 0, flipped), 0, { width: 5, height: 1 }))).toBe('..#21');
  });
  it('are refused where a file could not hold the drawing', () => {
    const strip = liftDots({ ...createRaster(8192, 1, LIT), x: 0, y: 0 }, dot);
    expect(() => settleDots(drawingOf('#'), 0, moveFloating(strip, at(-1, 0)))).toThrow(/beyond 8192/);
  });
});

describe('the clipboard', () => {
  it('keeps levels, transparency and place', () => {
    const dots = { ...raster('#12 30.'), x: -2, y: 7 };
    expect(dotsFromHtml(`<html><body>${dotsToHtml(dots, 'data:,')}</body></html>`)).toEqual(dots);
    expect(dotsFromHtml('<img src="logo.png">')).toBeUndefined();
  });
  it.each(['2 0 0 #', '1 0 0', '1 a 0 #', '1 0 0 ## #', '1 0 0 x'])('refuses "%s"', (fields) => {
    expect(() => dotsFromHtml(`<img data-vfd-dots="${fields}">`)).toThrow(/damaged/);
  });
});
