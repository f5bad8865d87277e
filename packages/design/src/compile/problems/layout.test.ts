import { modules } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  anyElement,
  layoutProject,
  PICTURES,
  pictureScene,
  speckles,
} from '../../../../../test-support/layouts.ts';
import { createElement } from '../../draw/bounds.ts';
import { planModuleChange } from '../../edit/change-module.ts';
import { applyRecipe } from '../../edit/history.ts';
import { projectSchema } from '../../model/schema.ts';
import { compileProject } from '../../output/compile.ts';
import { layoutProblems } from './layout.ts';
import { powerProblems } from './power.ts';

const MODULE = 'gp1212a02a';
/** GP1212A02A 4-1-4. */
const POWER_SWITCH_MS = 10_000;
const problemsOf = (project) => [
  ...layoutProblems(project, project.scenes[0]),
  ...powerProblems(project, POWER_SWITCH_MS),
];
const element = (kind, fields) => createElement(kind, { name: kind, x: 0, y: 0, ...fields });
const box = (fields) => element('textBox', { font: '6x8', columns: 5, lines: 1, text: 'Open', ...fields });
const scroll = (fields) =>
  element('scroll', { width: 100, height: 16, font: '8x16', text: 'News', ...fields });
const clock = (fields) => element('clock', { font: '6x8', ...fields });
const bitmap = (fields) => element('bitmapBox', { width: 8, height: 8, pictureId: 'logo', ...fields });
const wide = pictureScene('wide', speckles(2561, 1, 1));

function expectOnly(project, expected) {
  const problems = problemsOf(project);
  expect(problems).toMatchObject([expected]);
  const mended = applyRecipe(project, problems[0].fix.apply);
  expect(problemsOf(mended)).toEqual([]);
  return mended;
}

describe("a layout's problems", () => {
  it.each([
    ['too-many-boxes', [0, 8, 16, 24].map((y) => box({ y }))],
    ['too-many-boxes', [0, 8, 16, 24].map((y) => bitmap({ y }))],
    ['second-scroll', [scroll(), scroll({ y: 16 })]],
    ['second-clock', [clock(), clock({ y: 8 })]],
    ['elements-overlap', [box(), box({ x: 29 })]],
    ['elements-overlap', [box(), element('shape', { width: 9, height: 9, shape: 'invert' })]],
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
    ['size-not-in-box', [box({ size: 'double', columns: 8, lines: 2 })]],
  ])('names %s, and its fix leaves none (%#)', (code, elements) => {
    expectOnly(layoutProject(MODULE, elements, {}, [...PICTURES, wide]), {
      code,
      itemId: elements.at(-1).id,
    });
  });

  it('finds none at the limits', () => {
    const elements = [
      ...[4, 12, 20].map((y) => box({ x: 226, y })),
      scroll({ x: 1, y: 8, text: '表'.repeat(50) }),
      element('shape', { y: 7, width: 102, height: 18, shape: 'outline' }),
    ];
    expect(problemsOf(layoutProject(MODULE, elements))).toEqual([]);
  });

  it('names a blink period that the module lacks', () => {
    expectOnly(layoutProject(MODULE, [box({ style: 'blink' })], { blinkMs: 700 }), { code: 'blink-period' });
  });

  it('measures a field by its value, and a fix keeps the field', () => {
    const project = {
      ...layoutProject(MODULE, [box({ x: 240, text: '{serial}' })]),
      fields: [{ name: 'serial', sample: '42' }],
    };
    expect(expectOnly(project, { code: 'element-off-screen' }).scenes[0].elements[0].text).toBe('{serial}');
  });

  it('has for each problem of a random layout, on each module, a fix that removes it', () => {
    const ids = modules.map(({ spec }) => spec.id);
    fc.assert(
      fc.property(fc.constantFrom(...ids), fc.array(anyElement, { maxLength: 6 }), (module, elements) => {
        const project = layoutProject(module, elements, {}, PICTURES);
        for (const { code, itemId, fix } of problemsOf(project)) {
          const mended = applyRecipe(project, fix.apply);
          expect(projectSchema.safeParse(mended).error).toBeUndefined();
          expect(problemsOf(mended).filter((left) => left.code === code && left.itemId === itemId)).toEqual(
            [],
          );
        }
      }),
      { numRuns: 40 },
    );
  }, 120_000);
});

describe('the problems that only compiling finds', () => {
  const accents = box({ font: '5x8', columns: 20, text: 'ÀÁÂÃÅÇÈÉÊËÌÍ' });
  it.each([
    ['too-many-user-characters', layoutProject('vfm204', [accents])],
    ['clock-lost-at-power-off', { ...layoutProject(MODULE, [clock()]), playback: 'loop' }],
  ])('%s selects its element, and its fix removes it', (code, project) => {
    const find = (design) => compileProject(design).problems.find((problem) => problem.code === code);
    expect(find(project).itemId).toBe(project.scenes[0].elements[0].id);
    expect(find(applyRecipe(project, find(project).fix.apply))).toBeUndefined();
  });
});

describe('switching the power', () => {
  const timeline = (playback, durationMs, ...times) => {
    const cues = times.map((atMs, at) => ({ kind: 'power', id: `cue${at}`, atMs, on: at % 2 === 1 }));
    return { ...layoutProject(MODULE, [], { durationMs, cues }), playback };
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
  it('carries elements onto the new grid and fonts, and leaves pictures their size', () => {
    const project = layoutProject(
      MODULE,
      [box({ x: 11, y: 20 }), bitmap({ x: 61, width: 16 })],
      {},
      PICTURES,
    );
    const { result, adjustments } = planModuleChange(project, 'vfm204');
    expect(result.scenes[0].elements).toMatchObject([
      { x: 10, y: 24, font: '5x8', text: 'Open' },
      { x: 60, width: 15, pictureId: 'logo' },
    ]);
    expect(result.scenes.slice(1)).toEqual(PICTURES);
    expect(adjustments).toHaveLength(2);
    expect(problemsOf(result)).toEqual([]);
  });

  it('keeps elements around the centre', () => {
    const { result } = planModuleChange(
      layoutProject(MODULE, [box({ x: 100, y: 8 })]),
      'tgp1118ba4',
      'centre',
    );
    expect(result.scenes[0].elements[0]).toMatchObject({ x: 36, y: 8 });
  });
});
