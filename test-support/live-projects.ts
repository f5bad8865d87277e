import { getModule, type ModuleSpec } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { COMPARISONS, type Condition } from '../packages/design/src/model/condition.ts';
import { createProject, createScene } from '../packages/design/src/model/create.ts';
import { fieldSchema, typeOf, type Field } from '../packages/design/src/model/field-schema.ts';
import { createItem, type Item } from '../packages/design/src/model/items/kinds.ts';
import type { Project, Scene } from '../packages/design/src/model/schema.ts';
import { snapItem } from '../packages/design/src/model/snap.ts';
import { between, mostly, showing } from './item-arbitraries.ts';
import { pictureScene, speckles } from './item-projects.ts';

const oneOf = fc.constantFrom;
const maybe = <T>(some: fc.Arbitrary<T>): fc.Arbitrary<T | undefined> => fc.oneof(oneOf(undefined), some);

/** Each scene of a live project lasts this long. */
export const LIVE_SCENE_MS = 1000;

/** With braces, characters that no font has, and the printable parts of commands. */
const words = fc.oneof(
  oneOf('', 'Hi', '{level}', '\\B@', 'Next train in 4 minutes from platform 2'),
  fc.string({ unit: oneOf(...'Ag 7{}@\\ｱガ°éÿ~表😀'), maxLength: 24 }),
);

const field = (name: string, own: Record<string, fc.Arbitrary<unknown>>): fc.Arbitrary<Field> =>
  fc
    .record({ ...own, staleMs: mostly(oneOf(undefined), between(100, 2000)) })
    .map((parts) => fieldSchema.parse({ name, ...parts }));

const range = { min: between(-50, 0), max: between(10, 500), decimals: between(0, 1) };

const fields = fc.tuple(
  field('title', { sample: words }),
  field('level', {
    ...range,
    type: oneOf('number'),
    sample: between(0, 10),
    unit: oneOf('', '%', ' °C'),
    width: between(0, 6),
    padding: oneOf('space', 'zero'),
  }),
  field('lamp', { type: oneOf('switch'), sample: fc.boolean() }),
  field('bands', { ...range, type: oneOf('series'), sample: fc.array(between(0, 10)) }),
);

const condition = fc.oneof(
  fc.record({ field: oneOf('title'), is: oneOf(...COMPARISONS.text), value: oneOf('Hi') }),
  fc.record({ field: oneOf('level'), is: oneOf(...COMPARISONS.number), value: between(0, 100) }),
  fc.record({ field: oneOf('lamp'), is: oneOf(...COMPARISONS.switch) }),
  fc.record({ field: oneOf('bands'), is: oneOf(...COMPARISONS.series) }),
) satisfies fc.Arbitrary<Condition>;

function item(spec: ModuleSpec): fc.Arbitrary<Item> {
  const isCells = spec.glass.cell !== undefined;
  const placed = {
    ...showing,
    name: oneOf('Item'),
    x: between(0, spec.width - 20),
    y: between(0, spec.height - 8),
    when: maybe(condition),
  };
  const sized = { ...placed, width: between(5, isCells ? 20 : 70), height: between(5, isCells ? 8 : 40) };
  const widget = { ...sized, field: oneOf('level'), level: between(2, 4), track: fc.boolean() };
  const text = oneOf('{title}', '{level}', '{lamp} {level}', '{bands}', '> {title} <');
  const font = oneOf(...spec.romFonts.map(({ id }) => id));
  const lettered = {
    ...placed,
    text,
    font,
    box: maybe(fc.record({ columns: between(2, 14), lines: between(1, 2) })),
    overflow: oneOf(undefined, 'shrink', 'scroll'),
    align: oneOf('left', 'centre', 'right'),
  };
  const kinds = [
    ['text', lettered],
    ['text', lettered],
    ['scroll', { ...sized, text, font, msPerDot: between(5, 60) }],
    ['bar', { ...widget, direction: oneOf('right', 'left', 'up', 'down'), segment: between(0, 4) }],
    ['gauge', { ...widget, look: oneOf('arc', 'needle') }],
    [
      'graph',
      { ...widget, field: oneOf('level', 'bands'), look: oneOf('bars', 'line'), pitch: between(1, 4) },
    ],
    ['picture', { ...sized, field: oneOf('level', 'lamp'), pictureId: oneOf('icon') }],
    ['qr', { ...placed, text, width: between(20, 64), height: between(20, 64) }],
  ] as const;
  return fc.oneof(
    ...kinds.map(([kind, parts]) =>
      fc.record<Record<string, unknown>>(parts).map((own) => snapItem(createItem(kind, own as never), spec)),
    ),
  );
}

/** Projects with a field of every type, widgets, conditions and alerts. The first scene that is no alert is anywhere. */
export function liveProject(moduleId: string): fc.Arbitrary<Project> {
  const { spec } = getModule(moduleId);
  const scene = (alert: fc.Arbitrary<Condition | undefined>): fc.Arbitrary<Scene> =>
    fc
      .record({ items: fc.array(item(spec), { minLength: 1, maxLength: spec.glass.cell ? 3 : 6 }), alert })
      .map((parts) => ({ ...createScene('Scene', spec), ...parts, durationMs: LIVE_SCENE_MS }));
  const others = fc.array(scene(maybe(condition)), { maxLength: 3 });
  const pictures = [pictureScene('icon', ...[1, 2, 3].map((seed) => speckles(5, 8, seed)))];
  return fc
    .tuple(fields, scene(oneOf(undefined)), others, between(0, 3), oneOf('still', 'loop'))
    .map(([own, plain, scenes, at, playback]) => ({
      ...createProject(moduleId),
      fields: own,
      scenes: scenes.toSpliced(at, 0, plain),
      pictures,
      playback,
    }));
}

function valueOf(one: Field): fc.Arbitrary<unknown> {
  if (!('min' in one)) return typeOf(one) === 'switch' ? fc.boolean() : words;
  const number = mostly(
    between(one.min * 100, one.max * 100).map((hundredths) => hundredths / 100),
    oneOf(one.min, one.max),
  );
  return one.type === 'series' ? fc.array(number, { maxLength: 40 }) : number;
}

/** Updates a while apart, most with values for some of the project's fields. */
export function liveUpdates(project: Project): fc.Arbitrary<{ afterMs: number; given?: object }[]> {
  const values = Object.fromEntries(project.fields.map((one) => [one.name, valueOf(one)]));
  const given = fc.option(fc.record(values, { requiredKeys: [] }), { nil: undefined, freq: 3 });
  return fc.array(fc.record({ afterMs: between(0, 900), given }), { minLength: 6, maxLength: 12 });
}
