import { getModule, modules } from '@vfd-studio/protocol';
import { describe, expect, it } from 'vitest';
import { projectWith } from '../../../../../test-support/drawn-projects.ts';
import { PICTURES, pictureScene, speckles } from '../../../../../test-support/item-projects.ts';
import { planModuleChange } from '../../edit/change-module.ts';
import { applyRecipe } from '../../edit/history.ts';
import { createItem } from '../../model/items/kinds.ts';
import { compileProject } from '../../output/compile.ts';
import { ownItems } from '../own-items.ts';
import { itemProblems } from './items.ts';
import { powerProblems } from './power.ts';

const MODULE = 'gp1212a02a';
/** GP1212A02A 4-1-4. */
const POWER_SWITCH_MS = 10_000;
const problemsOf = (project) => [
  ...itemProblems(project, project.scenes[0]),
  ...powerProblems(project, POWER_SWITCH_MS),
];
const item = (kind, fields) => createItem(kind, { name: kind, x: 0, y: 0, sendAs: 'module', ...fields });
const box = ({ columns = 5, lines = 1, ...fields } = {}) =>
  item('text', { font: '6x8', box: { columns, lines }, opaque: true, text: 'Open', ...fields });
const scroll = (fields) => item('scroll', { width: 100, height: 16, font: '8x16', text: 'News', ...fields });
const clock = (fields) => item('clock', { font: '6x8', ...fields });
const bitmap = (fields) => item('picture', { width: 8, height: 8, pictureId: 'logo', ...fields });
const wide = pictureScene('wide', speckles(2561, 1, 1));

function expectOnly(project, expected) {
  const problems = problemsOf(project);
  expect(problems).toMatchObject([expected]);
  const mended = applyRecipe(project, problems[0].fix.apply);
  expect(problemsOf(mended)).toEqual([]);
  return mended;
}

describe('the problems of items that insist on the module', () => {
  it.each([
    ['too-many-boxes', [0, 8, 16, 24].map((y) => box({ y }))],
    ['too-many-boxes', [0, 8, 16, 24].map((y) => bitmap({ y }))],
    ['second-scroll', [scroll(), scroll({ y: 16 })]],
    ['second-clock', [clock(), clock({ y: 8 })]],
    ['elements-overlap', [box(), box({ x: 29 })]],
    [
      'elements-overlap',
      [box(), item('shape', { width: 9, height: 9, filled: true, blend: 'invert', sendAs: 'auto' })],
    ],
    ['element-off-screen', [box({ x: 227 })]],
    ['element-off-screen', [bitmap({ width: 300 })]],
    ['element-off-grid', [box({ y: 3 })]],
    ['element-off-grid', [bitmap({ y: 4 })]],
    ['scroll-speed', [scroll({ msPerDot: 33 })]],
    ['text-overflow', [box({ text: 'Open all day' })]],
    ['text-overflow', [box({ x: 226, y: 56, text: 'Open all day' })]],
    ['text-overflow', [scroll({ text: 'a\nb' })]],
    ['scroll-line-too-long', [scroll({ text: `${'表'.repeat(50)}a` })]],
    ['scroll-picture-too-wide', [scroll({ source: 'data', pictureId: 'wide' })]],
    ['missing-picture', [bitmap({ pictureId: 'gone' })]],
    ['missing-glyph', [box({ text: 'a😀' })]],
    ['unknown-font', [box({ font: 'gone' })]],
    ['font-not-in-rom', [clock({ font: 'mini' })]],
    ['no-own-means', [item('shape', { width: 9, height: 9 })]],
    ['size-not-in-box', [box({ size: 'double', columns: 8, lines: 2 })]],
  ])('names %s, and its fix leaves none (%#)', (code, items) => {
    expectOnly(projectWith(MODULE, items, {}, [...PICTURES, wide]), {
      code,
      itemId: items.at(-1).id,
    });
  });

  it('finds none at the limits', () => {
    const items = [
      ...[4, 12, 20].map((y) => box({ x: 226, y })),
      scroll({ x: 1, y: 8, text: '表'.repeat(50) }),
      item('shape', { y: 7, width: 102, height: 18, sendAs: 'auto' }),
    ];
    expect(problemsOf(projectWith(MODULE, items))).toEqual([]);
  });

  it('names a blink period that the module lacks', () => {
    expectOnly(projectWith(MODULE, [box({ style: 'blink' })], { blinkMs: 700 }), { code: 'blink-period' });
  });

  it('measures a field by its value, and a fix keeps the field', () => {
    const project = {
      ...projectWith(MODULE, [box({ x: 240, text: '{serial}' })]),
      fields: [{ name: 'serial', sample: '42' }],
    };
    expect(expectOnly(project, { code: 'element-off-screen' }).scenes[0].items[0].text).toBe('{serial}');
  });
});

describe('items whose sending is decided for them', () => {
  const auto = (one) => ({ ...one, sendAs: 'auto' });
  const codesOf = (project) => compileProject(project).problems.map(({ code }) => code);

  it.each(
    modules
      .map(({ spec }) => spec)
      .filter(({ glass }) => !glass.cell)
      .map(({ id }) => id),
  )('raise nothing on the %s for an odd font, place or overlap, and say why they go as pixels', (module) => {
    const stroke = item('shape', { y: 5, width: 60, height: 1 });
    const items = [box({ font: 'mini' }), box({ x: 33, y: 3 }), bitmap({ x: 70, y: 1 }), stroke].map(auto);
    const { problems, sending } = compileProject(projectWith(module, items, {}, PICTURES));
    expect(problems).toEqual([]);
    expect([...sending.keys()].sort()).toEqual(items.map(({ id }) => id).sort());
    expect(sending.get(items[0].id).as).toBe('pixels');
  });

  it.each([
    ['element-off-grid', [scroll({ y: 3 })], 'moves only while a computer'],
    ['scroll-line-too-long', [scroll({ text: 'a'.repeat(101) })], 'moves only while a computer'],
    ['font-not-in-rom', [clock({ font: 'mini' })], 'keeps the time only'],
    ['blend-not-in-box', [clock({ blend: 'add' })], 'keeps the time only'],
    ['element-off-grid', [box({ y: 3, style: 'blink' })], 'moves only while a computer'],
    ['elements-overlap', [scroll(), item('drawing', { x: 9, cels: [[], ['#']] })], 'moves only while'],
  ])('warn of %s where motion is lost, and the fix brings it back (%#)', (code, items, loss) => {
    const frames = [{ durationMs: 100 }, { durationMs: 100 }];
    const project = projectWith(MODULE, items.map(auto), { frames });
    const { scenes, ...rest } = expectOnly(project, { code, severity: 'warning' });
    expect(problemsOf(project)[0].message.text).toContain(loss);
    expect(ownItems({ ...rest, scenes }, scenes[0]).own).toEqual([scenes[0].items[0]]);
  });

  it('give a box that a still text holds to one that blinks', () => {
    const items = [...[0, 8, 16].map((y) => box({ y })), box({ y: 24, style: 'blink' })].map(auto);
    const project = projectWith(MODULE, items);
    expect(codesOf(project)).toEqual([]);
    expect(ownItems(project, project.scenes[0]).own.map(({ y }) => y)).toEqual([0, 8, 24]);
  });

  it('lose smoothness in a macro, unless they move in its steps', () => {
    const inLoop = (one) => problemsOf({ ...projectWith(MODULE, [auto(one)]), playback: 'loop' });
    expect(inLoop(scroll({ y: 3 }))[0].message.text).toContain("macro's steps of 0.1 s");
    expect(inLoop(scroll({ y: 3, msPerDot: 100 }))).toEqual([]);
    expect(inLoop(box({ y: 3, style: 'blink' }))).toEqual([]);
  });

  it('keep the scroll under transparent dots and hidden items', () => {
    const ring = item('drawing', { cels: [['#'.padEnd(120, '.') + '#']] });
    const items = [scroll({ x: 8 }), ring, box({ x: 20, visible: false, font: 'gone' })].map(auto);
    expect(codesOf(projectWith(MODULE, items))).toEqual([]);
  });

  it.each(modules.map(({ spec }) => spec.id))('name text that an opaque item hides on the %s', (module) => {
    const text = box({ font: getModule(module).spec.romFonts[0].id });
    const cover = item('shape', { width: 10, height: 8, filled: true, level: 0 });
    const project = projectWith(module, [text, cover].map(auto));
    expectOnly(project, { code: 'elements-overlap', message: { text: '"shape" hides text of "text".' } });
  });

  it('name greys that the module lacks', () => {
    const drawing = auto(item('drawing', { cels: [['123']] }));
    const mended = expectOnly(projectWith(MODULE, [drawing]), { code: 'no-grey-levels' });
    expect(mended.scenes[0].items[0].cels).toEqual([['0##']]);
    expectOnly(projectWith(MODULE, [auto(box({ level: 1 }))]), { code: 'no-grey-levels' });
  });
});

describe('the problems that only compiling finds', () => {
  const accents = box({ font: '5x8', columns: 20, text: 'ÀÁÂÃÅÇÈÉÊËÌÍ' });
  it.each([
    ['too-many-user-characters', projectWith('vfm204', [accents])],
    ['clock-lost-at-power-off', { ...projectWith(MODULE, [clock()]), playback: 'loop' }],
  ])('%s selects its item, and its fix removes it', (code, project) => {
    const find = (design) => compileProject(design).problems.find((problem) => problem.code === code);
    expect(find(project).itemId).toBe(project.scenes[0].items[0].id);
    expect(find(applyRecipe(project, find(project).fix.apply))).toBeUndefined();
  });
});

describe('switching the power', () => {
  const timeline = (playback, durationMs, ...times) => {
    const cues = times.map((atMs, at) => ({ kind: 'power', id: `cue${at}`, atMs, on: at % 2 === 1 }));
    return { ...projectWith(MODULE, [], { durationMs, cues }), playback };
  };

  it('may follow after 10 s, and a cue that changes nothing is no switch', () => {
    expect(problemsOf(timeline('loop', 20_000, 0, 10_000))).toEqual([]);
    expect(problemsOf(timeline('once', 12_000, 0, 10_000))).toEqual([]);
    expect(problemsOf(timeline('loop', 1000, 0))).toEqual([]);
  });

  it.each([
    ['Dim to 0% instead', 'cue1', timeline('once', 30_000, 0, 9999)],
    ['Switch 8 s later', 'cue2', timeline('once', 30_000, 0, 10_000, 12_000)],
    ['Remove both switches', 'cue2', timeline('once', 15_000, 0, 10_000, 12_000)],
    ['Lengthen "Scene 1" by 8 s', 'cue0', timeline('loop', 12_000, 0, 10_000)],
  ])('too soon is mended by: %s', (label, cueId, project) => {
    expectOnly(project, { code: 'power-too-soon', cueId, fix: { label: { text: label } } });
  });
});

describe('changing the module', () => {
  it('carries items onto the new grid and fonts, and leaves pictures their size', () => {
    const project = projectWith(MODULE, [box({ x: 11, y: 20 }), bitmap({ x: 61, width: 16 })], {}, PICTURES);
    const { result, adjustments } = planModuleChange(project, 'vfm204');
    expect(result.scenes[0].items).toMatchObject([
      { x: 10, y: 24, font: '5x8', text: 'Open' },
      { x: 60, width: 15, pictureId: 'logo' },
    ]);
    expect(result.pictures).toEqual(PICTURES);
    expect(adjustments).toHaveLength(2);
    expect(problemsOf(result)).toEqual([]);
  });

  it('keeps items around the centre', () => {
    const { result } = planModuleChange(projectWith(MODULE, [box({ x: 100, y: 8 })]), 'tgp1118ba4', 'centre');
    expect(result.scenes[0].items[0]).toMatchObject({ x: 36, y: 8 });
  });
});
