import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createCanvas, createDrawing, createProject } from '../model/create.ts';
import { clockText } from '../model/items/clock.ts';
import { createItem } from '../model/items/kinds.ts';
import { layOutText } from '../model/text/layout.ts';
import { rasterToRows } from '../raster/raster.ts';
import { drawItem, instantOf } from './items.ts';
import { drawScene } from './scene.ts';

const font = {
  id: 'two',
  name: 'Two',
  height: 2,
  baseline: 2,
  glyphs: { ' ': ['..', '..'], L: ['#.', '##'] },
};
const picture = {
  ...createCanvas('Picture', { width: 2, height: 1 }),
  frames: [{ durationMs: 100 }, { durationMs: 300 }],
  items: [{ ...createDrawing('Dots'), cels: [['#.'], ['.#']] }],
};
const blank = createProject('gp1212a02a');
const [scene] = blank.scenes;
const project = { ...blank, fonts: [font], pictures: [picture] };

const place = (kind, fields) => createItem(kind, { name: kind, x: 0, y: 0, ...fields });
const box = (text, { columns = 10, lines = 2, ...fields } = {}) =>
  place('text', { text, font: '8x16', box: { columns, lines }, opaque: true, ...fields });
const dots = (item, ms) => rasterToRows(drawItem(project, item, instantOf(scene, { ms })));
const NO_GLYPHS = { fonts: [], userCharacters: { assigned: [] } };
const lines = (...given) =>
  layOutText(box(...given), NO_GLYPHS).lines.map(({ text, column }) => [column, text]);

describe('a text box', () => {
  it('wraps between words, inside a long one, and in Japanese but not before a full stop', () => {
    expect(lines('Fresh bread daily')).toEqual([
      [0, 'Fresh'],
      [0, 'bread'],
    ]);
    expect(lines('Unforgettable')).toEqual([
      [0, 'Unforgetta'],
      [0, 'ble'],
    ]);
    expect(lines('本日は休業。')).toEqual([
      [0, '本日は休'],
      [0, '業。'],
    ]);
  });

  it('aligns to whole cells, in which a wide character counts twice', () => {
    expect(lines('abc\n営業', { align: 'centre' })).toEqual([
      [3, 'abc'],
      [3, '営業'],
    ]);
    expect(lines('abc', { align: 'right', size: 'wide' })).toEqual([[4, 'abc']]);
  });

  it('overflows only if more than spaces is lost', () => {
    expect(layOutText(box('a\nb\nc'), NO_GLYPHS)).toMatchObject({ overflows: true, linesNeeded: 3 });
    expect(layOutText(box('a\nb\n \n'), NO_GLYPHS)).toMatchObject({ overflows: false, linesNeeded: 2 });
    expect(layOutText(box('a\nb', { size: 'double' }), NO_GLYPHS)).toMatchObject({
      overflows: true,
      linesNeeded: 4,
    });
    expect(layOutText(box('営', { columns: 1 }), NO_GLYPHS).overflows).toBe(true);
  });

  it('keeps every character in order and inside the box, unless it says that it overflows', () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab -\n営。'), maxLength: 30 });
    fc.assert(
      fc.property(
        text,
        fc.integer({ min: 1, max: 12 }),
        fc.constantFrom('left', 'centre', 'right'),
        (typed, columns, align) => {
          const laid = layOutText(box(typed, { columns, align, lines: 8 }), NO_GLYPHS);
          const cells = laid.lines.flatMap((line) => line.cells);
          expect(cells.every(({ x, width }) => x >= 0 && x + width <= columns * 8)).toBe(true);
          const shown = cells.map(({ character }) => character).join('');
          expect(shown.replaceAll(' ', '') === typed.replace(/\s/g, '')).toBe(!laid.overflows);
        },
      ),
    );
  });

  it('is drawn in its size, level and style', () => {
    const small = (fields) => box('L', { font: 'two', columns: 2, lines: 1, ...fields });
    expect(dots(small({ level: 2 }))).toEqual(['2000', '2200']);
    expect(dots(small({ style: 'reverse' }))).toEqual(['0###', '00##']);
    expect(dots(small({ size: 'double', lines: 2 }))).toEqual(['##00', '##00', '####', '####']);
    expect([499, 500, 1000].map((ms) => dots(small({ style: 'blink' }), ms)[1])).toEqual([
      '##00',
      '0000',
      '##00',
    ]);
  });
});

it('a picture item repeats the frames of its picture', () => {
  const shown = place('picture', { width: 3, height: 1, pictureId: picture.id });
  expect([99, 100, 399, 400].flatMap((ms) => dots(shown, ms))).toEqual(['#00', '0#0', '0#0', '#00']);
});

it('a scroll enters at the right, leaves at the left, waits, and ends after its passes', () => {
  const scroll = place('scroll', {
    width: 3,
    height: 2,
    font: 'two',
    text: 'L',
    msPerDot: 20,
    gapMs: 100,
    passes: 2,
  });
  const times = [19, 20, 40, 60, 80, 100, 219, 220, 440];
  expect(times.map((ms) => dots(scroll, ms)[1]).join(' ')).toBe('000 00# 0## ##0 #00 000 000 00# 000');
});

it('a clock reads as the examples of GP1212A02A 4-1-11', () => {
  const formats = ['24h', '24h-day', '12h', '12h-day'];
  expect(formats.map((format) => clockText(format, new Date(2024, 0, 3, 12, 34)))).toEqual([
    '12:34',
    'Wed. 12:34',
    'PM 00:34',
    'Wed. PM 00:34',
  ]);
});

it('shapes lie over a drawing and each other, on the screen and in an export', () => {
  const shapes = [
    place('shape', { width: 4, height: 3 }),
    place('shape', { filled: true, blend: 'invert', x: 3, width: 2, height: 1 }),
    place('shape', { filled: true, level: 0, y: 2, width: 1, height: 1 }),
  ];
  const drawn = { ...scene, items: [{ ...createDrawing('Dot'), x: 1, y: 1, cels: [['2']] }, ...shapes] };
  for (const raster of [drawScene(project, drawn), drawScene(project, drawn, { frame: 0, area: 'canvas' })]) {
    expect(
      rasterToRows(raster)
        .slice(0, 3)
        .map((row) => row.slice(0, 5)),
    ).toEqual(['###0#', '#20#0', '0###0']);
  }
});
