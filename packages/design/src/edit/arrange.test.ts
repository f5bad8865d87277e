import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fitBoxToText, resizeItem } from '../draw/resize.ts';
import { createProject } from '../model/create.ts';
import { createItem, itemSchema as schema } from '../model/items/kinds.ts';
import { alignItems, distributeItems, moveItems, moveToFreePlace, nudgeItems } from './arrange.ts';
import { copyItems } from './item-list.ts';
import { newItem, withTextSize } from './new-item.ts';

const project = createProject('gp1212a02a');
const text = (x: number, y: number, columns = 4) =>
  createItem('text', {
    name: 'Text 1',
    x,
    y,
    text: 'Open',
    font: '8x16',
    box: { columns, lines: 1 },
    sendAs: 'module',
  });
const bitmap = (x: number, y: number, width = 16) =>
  createItem('picture', { name: 'Logo', x, y, width, height: 16, sendAs: 'module' });
const corners = (items: { x: number; y: number }[]) => items.map(({ x, y }) => [x, y]);

describe('moving', () => {
  it('takes a text box by four dots down and a BMP box by eight', () => {
    expect(corners(moveItems(project, [text(0, 0)], { x: 3, y: 5 }))).toEqual([[3, 4]]);
    expect(corners(moveItems(project, [bitmap(0, 0)], { x: 3, y: 5 }))).toEqual([[3, 8]]);
  });

  it('keeps the shape of a group whose steps differ', () => {
    const distance = fc.integer({ min: -200, max: 200 });
    fc.assert(
      fc.property(distance, distance, (x, y) => {
        const [box, logo] = corners(moveItems(project, [text(5, 4), bitmap(50, 16)], { x, y }));
        expect([logo[0] - box[0], logo[1] - box[1], Math.abs(logo[1] % 8)]).toEqual([45, 12, 0]);
        expect(Math.abs(logo[1] - 16 - y)).toBeLessThanOrEqual(4);
      }),
    );
  });

  it('nudges to the next place', () => {
    expect(corners(nudgeItems(project, [bitmap(0, 16)], { x: 0, y: -1 }))).toEqual([[0, 8]]);
    expect(corners(nudgeItems(createProject('vfm204'), [bitmap(5, 8)], { x: 1, y: 0 }))).toEqual([[10, 8]]);
  });
});

describe('resizing', () => {
  it('goes by whole cells, and leaves the other sides', () => {
    const resized = resizeItem(project, text(40, 32), { x: -1, y: -1 }, { x: -13, y: -15 });
    expect(resized).toMatchObject({ x: 24, y: 16, box: { columns: 6, lines: 2 } });
  });

  it('fits a box to full-width text', () => {
    expect(fitBoxToText(project, { ...text(0, 0), text: '営業中\nOpen' })).toMatchObject({
      box: { columns: 6, lines: 2 },
    });
  });

  it("wraps a fitted box at the screen's edge, where there is room below", () => {
    // Seven cells of 8 dots lie between 200 and 256.
    expect(fitBoxToText(project, { ...text(200, 0), text: 'Open all day' })).toMatchObject({
      box: { columns: 7, lines: 2 },
    });
    expect(fitBoxToText(project, { ...text(200, 48), text: 'Open all day' })).toMatchObject({
      box: { columns: 12, lines: 1 },
    });
  });

  it('grows a box with the size of its text', () => {
    expect(withTextSize(project, text(0, 0), 'double')).toMatchObject({
      size: 'double',
      box: { columns: 8, lines: 2 },
    });
  });

  it('never makes an item that a project file would refuse', () => {
    const far = fc.record({
      x: fc.integer({ min: -20_000, max: 20_000 }),
      y: fc.integer({ min: -20_000, max: 20_000 }),
    });
    const kinds = fc.constantFrom('drawing', 'text', 'picture', 'scroll', 'clock', 'shape');
    const modules = fc.constantFrom('gp1212a02a', 'tgp1118ba4', 'gu140x16g', 'vfm204');
    fc.assert(
      fc.property(modules, kinds, far, far, far, (id, kind, corner, grown, moved) => {
        const own = createProject(id);
        const made = newItem(own, own.scenes[0], kind, corner);
        schema.parse(moveItems(own, [resizeItem(own, made, { x: -1, y: 1 }, grown)], moved)[0]);
      }),
    );
  });
});

describe('arranging', () => {
  it('aligns one to the screen and several to each other', () => {
    expect(corners(alignItems(project, [text(0, 0)], 'x', 0.5))).toEqual([[112, 0]]);
    expect(alignItems(project, [text(10, 0), bitmap(60, 16)], 'x', 1).map(({ x }) => x)).toEqual([44, 60]);
  });

  it('makes the gaps equal', () => {
    const spread = distributeItems(project, [bitmap(100, 0), bitmap(0, 0), bitmap(20, 0, 30)], 'x');
    expect(spread.map(({ x }) => x)).toEqual([0, 43, 100]);
  });

  it('puts a copy in a free place under a free name', () => {
    const present = [text(8, 0), bitmap(8, 16)];
    const [copy] = moveToFreePlace(project, copyItems([present[0]], present), present);
    expect(copy).toMatchObject({ name: 'Text 2', x: 8, y: 32 });
    expect(copy.id).not.toBe(present[0].id);
  });
});
