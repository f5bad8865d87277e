import { getModule, modules } from '@vfd-studio/protocol';
import { expect, test } from 'vitest';
import { centredDrawing, createProject } from '../model/create.ts';
import { createItem, type Item } from '../model/items/kinds.ts';
import { projectSchema } from '../model/schema.ts';
import { contains } from '../raster/rect.ts';
import { planModuleChange } from './change-module.ts';
import { addField } from './fields.ts';
import { applyRecipe } from './history.ts';

const ids = modules.map(({ spec }) => spec.id);

function projectOf(moduleId: string, ...items: Item[]) {
  const project = createProject(moduleId);
  return { ...project, scenes: [{ ...project.scenes[0], items }] };
}
const picture = (rows: string[], x = 0, y = 0) => ({
  ...centredDrawing('Logo', [rows], { width: 0, height: 0 }),
  x,
  y,
});
const text = (font: string, x: number, y: number, sendAs = 'module') => ({
  ...createItem('text', { name: 'Title', text: 'Hi', font, x, y }),
  sendAs,
});
const pairs = ids.flatMap((from) => ids.map((to) => [from, to]));

test.each(pairs)('from %s to %s and back loses no dot', (from, to) => {
  const project = projectOf(from, picture(['#1', '.3'], 90, 14));
  for (const anchor of ['top-left', 'centre']) {
    const { result, apply } = planModuleChange(project, to, anchor);
    const { width, height } = getModule(to).spec;
    expect(projectSchema.parse(result)).toMatchObject({ module: to, scenes: [{ width, height }] });
    expect(applyRecipe(project, apply)).toEqual(result);
    expect(planModuleChange(result, from, anchor).result).toEqual(project);
  }
});

test.each(pairs)('every ROM font of %s becomes one of %s', (from, to) => {
  for (const { id } of getModule(from).spec.romFonts) {
    const { result, problems } = planModuleChange(projectOf(from, text(id, 0, 0)), to);
    expect(getModule(to).spec.romFonts.map((font) => font.id)).toContain(result.scenes[0].items[0].font);
    expect(problems).toEqual([]);
  }
});

test('on a character module all text becomes characters, in cells', () => {
  const project = projectOf('gp1212a02a', text('8x16', 12, 7, 'pixels'));
  const { result, adjustments } = planModuleChange(project, 'vfm204');
  expect(result.scenes[0].items).toMatchObject([{ font: '5x8', sendAs: 'auto', x: 10, y: 8 }]);
  expect(adjustments.map(String)).toEqual([
    '"Title" is sent as characters, changes from 8×16 to ROM 5×8 and moves to 10, 8.',
  ]);
});

test('text that is sent as pixels stays as it is on a graphic module', () => {
  const item = text('12x24', 3, 3, 'pixels');
  expect(planModuleChange(projectOf('gp1212a02a', item), 'tgp1118ba4').result.scenes[0].items).toEqual([
    item,
  ]);
});

test('automatic text follows the ROM where it stood on the old grid, and is artwork elsewhere', () => {
  const project = projectOf('gp1212a02a', text('12x24', 3, 8, 'auto'), text('12x24', 3, 33, 'auto'));
  expect(planModuleChange(project, 'tgp1118ba4').result.scenes[0].items).toMatchObject([
    { font: '12x16', sendAs: 'auto' },
    project.scenes[0].items[1],
  ]);
});

test.each([
  ['artwork-off-screen', 'gp1212a02a', picture(['.##'], 200, 40), { x: 137, y: 15 }],
  ['no-grey-levels', 'tgp1118ba4', picture(['.0123#']), { cels: [['.00###']] }],
])('%s is listed, and its fix mends it', (code, from, item, mended) => {
  const { result, problems } = planModuleChange(projectOf(from, item), 'gu140x16g');
  expect(problems).toMatchObject([{ code, itemId: item.id }]);
  const fixed = applyRecipe(result, problems[0].fix.apply);
  expect(fixed.scenes[0].items).toMatchObject([mended]);
  expect(planModuleChange(fixed, 'gu140x16g').problems).toEqual([]);
});

test('a picture larger than the screen is listed with both sizes', () => {
  const { problems } = planModuleChange(projectOf('gp1212a02a', picture(['#'.repeat(200)])), 'tgp1118ba4');
  expect(problems[0].message.text).toBe('"Logo" is 200 × 1 dots, and the screen shows 128 × 64.');
});

test.each(['gu140x16g', 'tgp1118ba4', 'vfm204'])('a widget stays whole on the %s', (moduleId) => {
  const project = createProject('gp1212a02a');
  const field = addField(project, 'number', 'level');
  project.scenes[0].items = [
    createItem('bar', { name: 'Bar', field, x: 120, y: 30, width: 130, height: 30 }),
  ];
  const { result, adjustments } = planModuleChange(project, moduleId);
  const [{ width, height, items }] = result.scenes;
  expect(contains({ x: 0, y: 0, width, height }, items[0])).toBe(true);
  expect(adjustments).toHaveLength(1);
});
