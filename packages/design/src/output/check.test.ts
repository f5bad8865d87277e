import { expect, it } from 'vitest';
import { usedFields, withFieldValues } from '../compile/field-values.ts';
import { createProject } from '../model/create.ts';
import { fieldSchema } from '../model/field-schema.ts';
import { fillFields } from '../model/fill-fields.ts';
import { createItem } from '../model/items/kinds.ts';
import { checkProject } from './check.ts';
import { compileProject } from './compile.ts';
import { exportProject } from './export/export-project.ts';
import { getExporter } from './export/registry.ts';
import { createJob } from './job/create.ts';
import { parseJob, serializeJob } from './job/file.ts';
import { jobSteps } from './job/steps.ts';

const box = (text, columns, more = {}) =>
  createItem('text', { name: 'Box', x: 0, y: 0, font: '6x8', text, box: { columns, lines: 1 }, ...more });
const number = (name, more = {}) => ({ name, type: 'number', sample: 5, ...more });
const lamp = { name: 'lamp', type: 'switch', sample: false };

function design(items, fields, module = 'gp1212a02a') {
  const project = createProject(module);
  return {
    ...project,
    scenes: [{ ...project.scenes[0], items }],
    fields: fields.map((one) => fieldSchema.parse(one)),
  };
}
function withAlert(project, alert, items) {
  return {
    ...project,
    scenes: [...project.scenes, { ...project.scenes[0], id: 'alert', name: 'Alarm', alert, items }],
  };
}
const said = (project, fixed) =>
  checkProject(project, fixed).problems.map(({ severity, message }) => `${severity} ${message.text}`);
const overflowWhen = (cause) => [
  expect.stringContaining(`warning When ${cause}: The text of "Box" does not fit`),
];

it.each([
  ['{a} is 100', box('{a}', 2), [number('a')]],
  ['{a} is -40', box('{a}', 2), [number('a', { min: -40, max: 60 })]],
  ['{a} is stale', box('{a}', 1), [number('a', { max: 9, staleMs: 1000 })]],
  ['{a} is 100 and {b} is 100', box('{a}{b}{c}', 6), [number('a'), number('b'), number('c', { max: 9 })]],
  ['{lamp} is on', box('{lamp}', 3), [{ ...lamp, on: 'Running' }]],
  ['{s} is full of 100', box('{s}', 5), [{ name: 's', type: 'series', sample: [1, 2] }]],
  ['{a} is 81', box('Too hot', 3, { when: { field: 'a', is: 'above', value: 80 } }), [number('a')]],
  [
    '{t} is "go"',
    box('Going', 3, { when: { field: 't', is: 'equal', value: 'go' } }),
    [{ name: 't', sample: '' }],
  ],
])('warns once of what goes wrong only when %s', (cause, item, fields) => {
  expect(compileProject(design([item], fields)).problems).toEqual([]);
  expect(said(design([item], fields))).toEqual(overflowWhen(cause));
});

it('says nothing of values that cannot show, or that are fixed', () => {
  const when = { field: 'a', is: 'below', value: 50 };
  expect(said(design([box('{a}', 2, { when })], [number('a')]))).toEqual([]);
  expect(said(withAlert(design([], [number('a')]), when, [box('{a}', 2)]))).toEqual([]);
  expect(said(design([box('{a}', 2)], [number('a')]), ['a'])).toEqual([]);
});

it('tries an alert with the values that raise it', () => {
  const project = withAlert(design([], [number('a')]), { field: 'a', is: 'above', value: 80 }, [
    box('{a}', 2),
  ]);
  expect(said(project)).toEqual(overflowWhen('{a} is 100'));
});

it('leaves a problem of the sample as it is', () => {
  const project = design([box('{a}', 1)], [number('a', { sample: 50 })]);
  expect(said(project)).toEqual([expect.stringMatching(/^warning The text of "Box"/)]);
});

it.each([
  ['missing-field', { field: 'gone', is: 'on' }],
  ['unsuitable-condition', { field: 'a', is: 'on' }],
  ['unsuitable-condition', { field: 'a', is: 'above', value: 'x' }],
  ['unsuitable-condition', { field: 'a', is: 'stale' }],
])('finds %s in %j', (code, when) => {
  const project = withAlert(design([box('Hi', 2, { when })], [number('a')]), when, []);
  expect(checkProject(project).problems.map((problem) => problem.code)).toEqual([code, code]);
});

const plate = () =>
  design(
    [box('{volts}', 5), box('OK', 2, { y: 16, when: { field: 'lamp', is: 'on' } })],
    [
      number('volts', { decimals: 1, unit: 'V' }),
      { ...lamp, optional: true },
      { name: 'spare', type: 'series', sample: [] },
    ],
  );

it('fills every type, and needs no value for an optional or unused field', () => {
  const shown = (values) =>
    fillFields(withFieldValues(plate(), values)).scenes[0].items.flatMap((item) =>
      item.visible ? item.text : [],
    );
  expect(usedFields(plate()).map(({ name }) => name)).toEqual(['volts', 'lamp']);
  expect(shown({ volts: '4.96' })).toEqual(['5.0V']);
  expect(shown({ volts: '12', lamp: 'yes', spare: '1,2' })).toEqual(['12.0V', 'OK']);
  expect(() => shown({ lamp: 'on' })).toThrow('No value was given for {volts}.');
  expect(() => shown({ volts: '100' })).toThrow('"100.0V" of {volts} does not fit');
  expect(() => shown({ volts: '1', lamp: 'dim' })).toThrow('{lamp} is a switch');
  expect(() => shown({ volts: '1', spare: '1,x' })).toThrow('{spare} takes a number');
});

it('a job lists its samples as text, and takes typed values', () => {
  const job = parseJob(new TextEncoder().encode(serializeJob(createJob(plate()))), 'plate.vfdjob');
  expect(job.fields).toEqual([
    { name: 'volts', sample: '5' },
    { name: 'lamp', sample: 'false' },
  ]);
  const plain = design([box('7.5V', 5), box('OK', 2, { y: 16 })], []);
  expect(jobSteps(job, { fields: { volts: '7.5', lamp: '1' } })).toEqual(compileProject(plain).steps);
});

it.each(['bmp', 'xbm', 'gif'])(
  'a %s export leaves out what a condition hides, and can show an alert',
  (format) => {
    const bytes = (project, asked) => exportProject(project, getExporter(format), asked).bytes;
    const hidden = box('No', 2, { y: 16, when: { field: 'lamp', is: 'on' } });
    const plain = design([box('Hi', 2)], []);
    expect(bytes(design([box('Hi', 2), hidden], [lamp]))).toEqual(bytes(plain));
    const alerted = withAlert(design([], [lamp]), hidden.when, plain.scenes[0].items);
    expect(bytes(alerted, { scene: '2' })).toEqual(
      bytes(withAlert(design([], []), undefined, plain.scenes[0].items), { scene: '2' }),
    );
  },
);

it('finds the values between the ends at which bars need too many user characters', () => {
  const bar = (field, line) =>
    createItem('bar', { name: field, field, x: 0, y: line * 8, width: 50, height: 8 });
  // Six cells of artwork, a full cell and the track's mark take all eight slots.
  const art = createItem('drawing', {
    name: 'Art',
    x: 0,
    y: 24,
    cels: [['##...#.#..#..#.#...#.##...#.#.', '#....#....#....#....#....#....']],
  });
  const project = design(
    [bar('a', 0), bar('b', 1), art],
    [number('a', { sample: 50 }), number('b', { sample: 50 })],
    'vfm204',
  );
  expect(compileProject(project).problems).toEqual([]);
  const { problems } = checkProject(project);
  expect(problems.map(({ code, severity }) => [code, severity])).toEqual([
    ['too-many-user-characters', 'warning'],
  ]);
  const fields = Object.fromEntries(
    Array.from(problems[0].message.text.matchAll(/\{(\w)\} is (\d+)/g), ([, name, value]) => [name, value]),
  );
  expect(compileProject(project, { fields }).problems[0].code).toBe('too-many-user-characters');
});
