import { describe, expect, it } from 'vitest';
import { createCanvas, createProject } from '../model/create.ts';
import { firstScene } from '../model/find.ts';
import { createItem, type Item } from '../model/items/kinds.ts';
import { projectSchema, type Project } from '../model/schema.ts';
import { rasterToRows } from '../raster/raster.ts';
import {
  itemsAsDots,
  itemsFromHtml,
  packItems,
  pasteItems,
  withItemsInHtml,
  type CopiedItems,
} from './item-clipboard.ts';
import { dotsFromHtml, dotsToHtml } from './selection/clipboard.ts';

const font = { id: 'own', name: 'Own', height: 2, baseline: 2, glyphs: { A: ['#.', '.#'] } };
const label = createItem('text', { name: 'Label', x: 0, y: 0, text: '{price} "<$&>', font: 'own' });
const logo = { ...createCanvas('Logo', { width: 8, height: 8 }), items: [label] };
const shown = createItem('picture', { name: 'Shown', x: 8, y: 8, width: 8, height: 8, pictureId: logo.id });
const empty = createProject('gp1212a02a');

const holding = (items: Item[], frames = [{ durationMs: 100 }]): Project => ({
  ...empty,
  scenes: [{ ...firstScene(empty), items, frames }],
  pictures: [logo, createCanvas('Unused', logo)],
  fonts: [font, { ...font, id: 'unused', glyphs: {} }],
  fields: [
    { name: 'price', sample: '1.50' },
    { name: 'unused', sample: '' },
  ],
});
const packed = (from: Project): CopiedItems => packItems(from, firstScene(from), firstScene(from).items);
const pasted = (into: Project, copied: CopiedItems): Project =>
  projectSchema.parse(pasteItems(into, firstScene(into), copied).project);

describe('items on the clipboard', () => {
  it('travel in HTML beside their dots', () => {
    const from = holding([createItem('drawing', { name: '"><b>\ud800', x: 3, y: 4, cels: [['#.2']] })]);
    const dots = itemsAsDots(from, firstScene(from), firstScene(from).items, 0);
    const html = withItemsInHtml(dotsToHtml(dots, 'data:,'), packed(from));
    expect(itemsFromHtml(html)).toEqual(packed(from));
    expect(dotsFromHtml(html)).toEqual(dots);
    expect([dots.x, dots.y, rasterToRows(dots)]).toEqual([3, 4, ['#.2']]);
    expect(itemsFromHtml(dotsToHtml(dots, 'data:,'))).toBeUndefined();
  });

  it.each(['%', '7', JSON.stringify({ ...packed(holding([shown])), version: 3 })])(
    'refuse damage: %#',
    (json) => {
      const html = `<img data-vfd-items="${json.replaceAll('"', '%22')}">`;
      expect(() => itemsFromHtml(html)).toThrow('damaged');
    },
  );

  it('bring the picture, its font and its field to another project, and only once', () => {
    const copied = packed(holding([shown]));
    const twice = pasted(pasted(empty, copied), copied);
    expect(twice.fonts).toMatchObject([{ name: 'Own', glyphs: font.glyphs }]);
    expect(twice.pictures).toMatchObject([
      { name: 'Logo', items: [{ text: label.text, font: twice.fonts[0]?.id }] },
    ]);
    expect(twice.fields).toEqual([{ name: 'price', sample: '1.50' }]);
    const pictureId = twice.pictures[0]?.id;
    expect(firstScene(twice).items).toMatchObject([
      { name: 'Shown', pictureId, x: 8, y: 8 },
      { name: 'Shown 2', pictureId, x: 8, y: 16 },
    ]);
  });

  it('leave alone a different font of the same id, and a sample', () => {
    const other = { ...font, glyphs: { A: ['##', '##'] } };
    const fields = [{ name: 'price', sample: '9' }];
    const result = pasted({ ...empty, fonts: [other], fields }, packed(holding([label])));
    expect(result.fonts).toMatchObject([other, { name: 'Own 2', glyphs: font.glyphs }]);
    expect(firstScene(result).items).toMatchObject([{ font: result.fonts[1]?.id }]);
    expect(result.fields).toEqual(fields);
  });

  it('bring the frames of an animation, and hold the last cel of a shorter one', () => {
    const film = (...cels: string[]): Project =>
      holding(
        [createItem('drawing', { name: 'Film', x: 0, y: 0, cels: cels.map((row) => [row]) })],
        cels.map(() => ({ durationMs: cels.length })),
      );
    const { frames, items } = firstScene(pasted(film('#', '0'), packed(film('1', '2', '3'))));
    expect(frames.map(({ durationMs }) => durationMs)).toEqual([2, 2, 3]);
    expect(items).toMatchObject([{ cels: [['#'], ['0'], ['0']] }, { cels: [['1'], ['2'], ['3']] }]);
  });

  it('come into sight on a smaller canvas', () => {
    const from = holding([createItem('shape', { name: 'Far', x: 200, y: 40, width: 4, height: 4 })]);
    expect(pasteItems(from, logo, packed(from)).project.pictures[0]?.items[1]).toMatchObject({ x: 0, y: 0 });
  });

  it('are refused by a picture that cannot hold them', () => {
    const from = holding([shown]);
    expect(() => pasteItems(from, logo, packed(from))).toThrow('A picture cannot hold "Shown".');
  });
});
