import { getModule, getWire, gp1212a02a } from '@vfd-studio/protocol';
import { describe, expect, test } from 'vitest';
import {
  hasGcc,
  playBoth,
  playHost,
  playLibrary,
  type Turn,
} from '../../../../../test-support/firmware-rig.ts';
import { createCanvas, createProject } from '../../model/create.ts';
import { fieldSchema } from '../../model/field-schema.ts';
import { firstScene } from '../../model/find.ts';
import { createItem, type Item } from '../../model/items/kinds.ts';
import type { Project } from '../../model/schema.ts';
import { ALIGNMENTS, OVERFLOWS, TEXT_SIZES } from '../../model/text/layout.ts';
import { writeLibrary } from './library.ts';

type Pick = <T>(choices: readonly T[]) => T;

function picker(seed: number): Pick {
  let state = seed;
  return <T>(choices: readonly T[]) => {
    state = (state * 48_271) % 2_147_483_647;
    return choices[state % choices.length] as T;
  };
}

const WORDS = ['a', 'Pump', ' ', ' ', '  ', 'x-ray', '-', 'overheating', '温度', '。', 'ガス', 'é', '7'];
const TEXTS = [
  '{note}',
  '{note} {level}',
  'T {level}\n{note} ',
  '{level}',
  'Oil is low\n\nCheck it now',
  'Hi',
];
const FONTS = ['mini', '6x8', 'own', '8x16'];

/** A proportional font of 9 rows, which lacks some letters. */
const OWN_FONT = {
  id: 'own',
  name: 'Own',
  height: 9,
  baseline: 8,
  glyphs: Object.fromEntries(
    Array.from(' 0123456789.-aeghilmnoprtuvPTV', (character, at) => [
      character,
      Array.from({ length: 9 }, (_, y) => '#..##.#...###.#.#..#'.slice((at + y) % 9).slice(0, 2 + (at % 5))),
    ]),
  ),
};

function projectOf(module: Project['module'], items: Item[]): Project {
  const project = createProject(module, 'Texts');
  project.fonts = [OWN_FONT];
  const characters = WORDS.join('');
  project.fields = [
    { name: 'note', sample: 'Ready', characters, maxLength: 60 },
    { name: 'level', type: 'number', sample: 5, min: -99, max: 999, decimals: 1, width: 6, unit: ' V' },
  ].map((field) => fieldSchema.parse(field));
  Object.assign(firstScene(project), { items, durationMs: 600_000 });
  return project;
}

function turnsOf(pick: Pick): Turn[] {
  let ms = 0;
  return Array.from({ length: 40 }, (_, at) => {
    const note = Array.from({ length: pick([0, 1, 2, 3, 5]) }, () => pick(WORDS)).join('');
    const values = pick([{}, { note }, { note }, { level: pick([-99, -0.5, 0, 12.3, 999]) }]);
    return { ms: (ms += at && pick([30, 100, 450, 1300])), values };
  });
}

function expectSame(project: Project, turns: readonly Turn[]): void {
  const { library, host } = playBoth(project, turns);
  expect(library.warnings).toEqual([]);
  turns.forEach((turn, at) => expect(library.glass[at], JSON.stringify(turn)).toEqual(host.glass[at]));
  expect(new Set(host.glass.map(({ rows }) => rows.join())).size).toBeGreaterThan(turns.length / 4);
}

const placeOf = (at: number, pick: Pick): { x: number; y: number } => ({
  x: (at % 4) * 64 + pick([-3, 0, 5]),
  y: (at >> 2) * 21 + pick([-2, 0, 3]),
});

describe.skipIf(!hasGcc)('the library shows what the computer would', { timeout: 60_000 }, () => {
  test.each([1, 2, 3, 4])('of texts, seed %i', (seed) => {
    const pick = picker(seed * 7919);
    const items = Array.from({ length: 12 }, (_, at) =>
      createItem('text', {
        ...placeOf(at, pick),
        name: 'Text',
        text: pick(TEXTS),
        font: pick(FONTS),
        box: at % 4 === 3 ? undefined : { columns: pick([1, 5, 7, 10]), lines: pick([1, 2, 3]) },
        overflow: pick(OVERFLOWS),
        align: pick(ALIGNMENTS),
        size: pick(['normal', 'normal', ...TEXT_SIZES] as const),
        style: pick(['normal', 'reverse', 'blink'] as const),
        opaque: pick([false, true]),
        blend: pick(['normal', 'invert'] as const),
      }),
    );
    expectSame(projectOf('gp1212a02a', items), turnsOf(pick));
  });

  test('of scrolls', () => {
    const pick = picker(11);
    const items = Array.from({ length: 12 }, (_, at) =>
      createItem('scroll', {
        ...placeOf(at, pick),
        name: 'Scroll',
        width: pick([13, 60]),
        height: pick([6, 20]),
        text: TEXTS[at % TEXTS.length],
        font: pick(FONTS),
        msPerDot: pick([7, 40]),
        passes: pick([0, 0, 2]),
        gapMs: pick([0, 700]),
      }),
    );
    expectSame(projectOf('gp1212a02a', items), turnsOf(pick));
  });

  test('of a scrolled picture, and of scenes that last as long as their texts move', () => {
    const line = { name: 'Line', font: '6x8', text: '{note}!', x: 0, y: 20 };
    const box = { width: 40, height: 12, msPerDot: 9 };
    const project = projectOf('gu140x16g', [
      createItem('scroll', { ...line, ...box, y: 0 }),
      createItem('scroll', { ...line, ...box, x: 50, y: 3, source: 'data', pictureId: 'logo' }),
    ]);
    const logo = createItem('text', { ...line, text: 'Logo', y: 1 });
    project.pictures.push({ ...createCanvas('Logo', { width: 30, height: 16 }), id: 'logo', items: [logo] });
    const items = [createItem('text', { ...line, y: 4, box: { columns: 4, lines: 1 }, overflow: 'scroll' })];
    firstScene(project).durationMs = undefined;
    project.scenes.push({ ...firstScene(project), id: 'second', name: 'Second', items });
    project.playback = 'loop';
    expectSame(project, turnsOf(picker(3)));

    logo.text = '{level}';
    expect(() => writeLibrary(project, { wireId: getWire(getModule(project.module)).id })).toThrow(
      /"Line" follows a field/,
    );
  });

  test('of clocks, over midnight', () => {
    const formats = ['24h', '24h-day', '12h', '12h-day'] as const;
    const project = projectOf(
      'gp1212a02a',
      formats.map((format, at) =>
        createItem('clock', { name: 'Clock', font: '8x16', format, x: 3, y: 15 * at }),
      ),
    );
    const code = 'vfd_texts_start_clock(&display, 6, 23, 58, 30);';
    const turns = [{ ms: 0, code }, ...[29_999, 30_000, 90_000, 46_000_000].map((ms) => ({ ms }))];
    const { glass } = playLibrary(writeLibrary(project, { wireId: getWire(gp1212a02a).id }), turns);
    expect(glass).toEqual(playHost(project, turns, new Date(2000, 0, 1, 23, 58, 30)).glass);
    expect(glass[2]).not.toEqual(glass[1]);
  });

  test.each(ALIGNMENTS)("of the module's cursor, in texts aligned %s", (align) => {
    const text = { name: 'Entry', font: '5x8', text: '{note}', align, x: 10 };
    const project = projectOf('vfm204', [
      createItem('text', {
        ...text,
        y: 0,
        box: { columns: 6, lines: 1 },
        overflow: 'scroll',
        cursor: { character: 9, style: 'underline' },
        when: { field: 'level', is: 'below', value: 0 },
      }),
      createItem('text', {
        ...text,
        y: 8,
        box: { columns: 7, lines: 2 },
        cursor: { character: 5, style: 'underline' },
      }),
    ]);
    // Few shapes, so that the module's user characters never run out.
    const plain = ({ ms, values: { note, ...others } = {} }: Turn): Turn => ({
      ms,
      values: typeof note === 'string' ? { note: note.replace(/[^ a-e-]/g, 'o') } : others,
    });
    expectSame(project, turnsOf(picker(17 + align.length)).map(plain));
  });

  test('of texts and scrolls that move in whole cells', () => {
    const line = { name: 'Line', font: '5x8', text: '{level} is the level of the oil' };
    const items = [
      createItem('scroll', { ...line, x: 0, y: 0, width: 60, height: 8 }),
      createItem('text', { ...line, x: 10, y: 8, box: { columns: 9, lines: 1 }, overflow: 'scroll' }),
    ];
    expectSame(projectOf('vfm204', items), turnsOf(picker(5)));
  });
});
