import { getModule, modules, VirtualModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { projectWith } from '../../../../../test-support/drawn-projects.ts';
import { anyItem, PICTURES } from '../../../../../test-support/item-projects.ts';
import { drawItem, instantOf, itemBounds } from '../../draw/items.ts';
import { applyRecipe } from '../../edit/history.ts';
import { findItem } from '../../model/find.ts';
import { createItem } from '../../model/items/kinds.ts';
import { projectSchema } from '../../model/schema.ts';
import { compileProject } from '../../output/compile.ts';
import { CLEAR, DARK } from '../../raster/raster.ts';
import { contains } from '../../raster/rect.ts';
import { itemProblems } from './items.ts';

const now = new Date(2024, 2, 5, 14, 7);

/** By place, the topmost item that sets the dot there. What moves may light all of its bounds. */
function visibleDots(project) {
  const [scene] = project.scenes;
  const owners = new Map();
  for (const item of scene.items.filter(({ visible }) => visible)) {
    const { width, inks } = drawItem(project, item, instantOf(scene, { atRest: true }));
    const moves = ['scroll', 'clock', 'picture'].includes(item.kind);
    inks.forEach((ink, at) => {
      const [x, y] = [item.x + (at % width), item.y + Math.floor(at / width)];
      const isLit = moves || (ink !== DARK && ink !== CLEAR);
      const covers = isLit || (ink === DARK && ['normal', 'mask'].includes(item.blend));
      if (covers && contains({ ...scene, x: 0, y: 0 }, { x, y, width: 1, height: 1 }))
        owners.set(`${x},${y}`, { id: item.id, isLit });
    });
  }
  return owners;
}

function glassOf(project) {
  const virtual = new VirtualModule(getModule(project.module));
  virtual.run(compileProject(project, { now }).steps);
  return virtual.emulator.picture().dots;
}

it.each(modules.map(({ spec }) => spec.id))(
  'no fix on the %s hides a dot of another item, and each mends its problem',
  (module) => {
    const { width, height } = getModule(module).spec;
    const near = anyItem.map((item) => ({ ...item, x: item.x % width, y: item.y % height }));
    let fixes = 0;
    fc.assert(
      fc.property(fc.array(near, { minLength: 2, maxLength: 5 }), (unnamed) => {
        const items = unnamed.map((item, at) => ({ ...item, id: `item${at}`, name: `Item ${at}` }));
        const project = projectWith(module, items, {}, PICTURES);
        const before = visibleDots(project);
        for (const { code, itemId, message, fix } of compileProject(project, { now }).problems) {
          if (!fix) continue;
          fixes++;
          const what = `${fix.label.text}: ${message.text}`;
          const mended = applyRecipe(project, fix.apply);
          expect(projectSchema.safeParse(mended).error, what).toBeUndefined();
          if (mended.scenes[0].items.length > items.length) {
            // This fix covers cells that the module cannot show, so the glass is what must lose nothing.
            const glass = glassOf(mended);
            expect(glassOf(project).filter((dot, at) => dot > glass[at]).length, what).toBe(0);
            continue;
          }
          const isKept = (id) => mended.scenes[0].items.includes(items.find((item) => item.id === id));
          const after = visibleDots(mended);
          // New strokes of a text that stays may cross what it already lay over, as long as they do not darken it.
          const isRewritten = (place) => {
            const [old, changed] = [project, mended].map((one) =>
              findItem(one, one.scenes[0].id, after.get(place).id),
            );
            const [x, y] = place.split(',').map(Number);
            const stays = old.kind === 'text' && old.x === changed.x && old.y === changed.y;
            return (
              stays &&
              after.get(place).isLit &&
              contains(itemBounds(project, old), { x, y, width: 1, height: 1 })
            );
          };
          const lost = [...before].filter(
            ([place, { id, isLit }]) =>
              isLit && isKept(id) && after.get(place).id !== id && !isRewritten(place),
          );
          expect(lost.length, what).toBe(0);
          const left = itemProblems(mended, mended.scenes[0]);
          expect(
            left.filter(
              (one) => one.code === code && one.itemId === itemId && one.message.text === message.text,
            ),
            what,
          ).toEqual([]);
        }
      }),
      { numRuns: 25, seed: 13 },
    );
    expect(fixes).toBeGreaterThan(20);
  },
  120_000,
);

it('text that moves onto the grid of its font goes round a drawing', () => {
  const dot = createItem('drawing', { name: 'Dot', x: 0, y: 0, cels: [['#']] });
  const text = createItem('text', {
    name: 'A',
    text: 'A',
    font: '6x8',
    x: 0,
    y: 1,
    opaque: true,
    sendAs: 'module',
  });
  const { problems } = compileProject(projectWith('gp1212a02a', [dot, text]));
  expect(problems.map(({ fix }) => fix.label.text)).toEqual(['Move to 1, 0']);
});

it('a scroll that lies over a text is moved clear of the title too', () => {
  const text = (name, y, fields) =>
    createItem('text', { name, text: name, font: '8x16', x: 0, y, ...fields });
  const hours = text('Open 8 to 5', 32, { box: { columns: 11, lines: 1 }, opaque: true });
  const scroll = createItem('scroll', {
    name: 'News',
    text: 'News',
    font: '8x16',
    x: 0,
    y: 32,
    width: 256,
    height: 16,
  });
  const fixOf = (project) =>
    compileProject(project).problems.find(({ code }) => code === 'elements-overlap').fix;
  expect(fixOf(projectWith('gp1212a02a', [hours, scroll])).label.text).toBe('Move "News" to 0, 16');

  const project = projectWith('gp1212a02a', [text('Corner Cafe', 16, { sendAs: 'pixels' }), hours, scroll]);
  const mended = applyRecipe(project, fixOf(project).apply);
  expect(mended.scenes[0].items[2]).toMatchObject({ x: 0, y: 48 });
  expect(compileProject(mended).problems).toEqual([]);
});
