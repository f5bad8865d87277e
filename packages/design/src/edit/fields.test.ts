import fc from 'fast-check';
import { expect, it } from 'vitest';
import { usedFields, withFieldValues } from '../compile/field-values.ts';
import { projectFromText } from '../edit/import/from-content.ts';
import { createProject } from '../model/create.ts';
import { fillFields, withValues } from '../model/fill-fields.ts';
import { createItem } from '../model/items/kinds.ts';
import { updateField } from './fields.ts';

function plate(text, cornerText = '') {
  const project = createProject('gp1212a02a');
  const box = createItem('text', {
    name: 'Plate',
    x: 0,
    y: 0,
    text,
    font: '6x8',
    box: { columns: 12, lines: 1 },
  });
  const item = createItem('text', {
    name: 'Corner',
    text: cornerText,
    font: '6x8',
    x: 238,
    y: 56,
    sendAs: 'pixels',
  });
  return { ...project, scenes: [{ ...project.scenes[0], items: [box, item] }] };
}
const shown = (project, values) => fillFields(withValues(project, values)).scenes[0].items[0].text;

it('a field takes its value, or else its sample, and doubled braces are single', () => {
  const project = plate('{{a}} {a} {{{番号}}} {constructor} { }');
  updateField(project, '番号', { sample: '7' });
  expect(usedFields(project).map(({ name }) => name)).toEqual(['a', '番号', 'constructor']);
  expect(shown(project, { a: '$&' })).toBe('{a} $& {7} {constructor} { }');
});

it('a value, and the text of vfd show, stay as given however often they are filled', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom('{', '}', 'b', '{b}', '$1') }), (value) => {
      const once = fillFields(withValues(plate('{a}'), { a: value, b: 'other' }));
      expect(shown(once, { b: 'other' })).toBe(value);
      expect(shown(projectFromText('vfm204', value), { b: 'other' })).toBe(value);
    }),
  );
});

it('values that just fit are taken', () => {
  expect(shown(withFieldValues(plate('No. {a}', '{b}'), { a: '12345678', b: '123' }))).toBe('No. 12345678');
});

it.each([
  [{ a: '1' }, 'No value was given for {b}.'],
  [{ a: '1', b: '2', c: '3' }, 'The project has no field {c}.'],
  [{ a: '123456789', b: '' }, '{a} does not fit "Plate"'],
  [{ a: '', b: '1234' }, '{b} does not fit "Corner"'],
  [{ a: '営', b: '' }, '"営" (U+55B6), which the font'],
  [{ a: '\x1bJRS', b: '' }, 'control character U+001B'],
  [{ a: '1\n2', b: '' }, 'control character U+000A'],
  [{ a: '1'.repeat(201), b: '' }, 'more than 200 characters'],
])('%j is refused', (values, message) => {
  expect(() => withFieldValues(plate('No. {a}', '{b}'), values)).toThrow(message);
});

it('only a serial is unique until it is marked, and a mark outlasts the sample', () => {
  const project = plate('{Serial} {lot}');
  const unique = () => usedFields(project).map((field) => field.unique);
  expect(unique()).toEqual([true, false]);
  updateField(project, 'Serial', { unique: false });
  updateField(project, 'lot', { sample: '7', unique: true });
  updateField(project, 'lot', { sample: '' });
  expect(unique()).toEqual([false, true]);
  updateField(project, 'Serial', { unique: true });
  expect(project.fields).toEqual([{ name: 'lot', sample: '', unique: true }]);
  expect(shown(project, {})).toBe('{Serial} ');
});

it('names the longest of the values that overflow a text together', () => {
  expect(() => withFieldValues(plate('{a} {b}'), { a: '1', b: 'W'.repeat(13) })).toThrow(
    'of {b} does not fit',
  );
});
