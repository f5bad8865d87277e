import { VfdError } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { usedFields, withFieldValues } from '../compile/field-values.ts';
import { projectFromText } from '../edit/import/from-content.ts';
import { createProject } from '../model/create.ts';
import { fieldSchema } from '../model/field-schema.ts';
import { fillFields, withValues } from '../model/fill-fields.ts';
import { createItem } from '../model/items/kinds.ts';
import { checkEdit } from './check-edit.ts';
import { addField, removeField, renameField, updateField } from './fields.ts';
import { applyRecipe } from './history.ts';
import { packItems, pasteItems } from './item-clipboard.ts';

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

function withUses() {
  const project = plate('{a} {{a}} {ab}', 'Hot');
  addField(project, 'number', 'b');
  updateField(project, 'a', { type: 'number' });
  project.scenes[0].items[1].when = { field: 'a', is: 'above', value: 80 };
  project.scenes[0].alert = { field: 'a', is: 'above', value: 90 };
  return project;
}

it('a new name is followed everywhere, and a bad or taken one is refused', () => {
  const project = withUses();
  for (const name of ['b', 'ab', '1st', 'a b', ''])
    expect(() => renameField(project, 'a', name)).toThrow(VfdError);
  renameField(project, 'a', '温度');
  const [{ items, alert }] = project.scenes;
  expect([items[0].text, items[1].when.field, alert.field]).toEqual(['{温度} {{a}} {ab}', '温度', '温度']);
  expect(project.fields.map(({ name }) => name)).toEqual(['b', '温度']);
});

it('only a field that nothing uses is removed', () => {
  const project = withUses();
  expect(() => removeField(project, 'a')).toThrow('used by "Plate", "Corner"');
  removeField(project, 'b');
  expect(project.fields.map(({ name }) => name)).toEqual(['a']);
});

it('any change of type or range leaves a valid field, or is refused', () => {
  const end = fc.oneof(fc.integer({ min: -50, max: 150 }), fc.double({ min: -1e10, max: 1e10, noNaN: true }));
  const type = fc.record({ type: fc.constantFrom('text', 'number', 'switch', 'series') });
  const range = fc.record({ min: end, max: end, decimals: fc.nat(6) }, { requiredKeys: [] });
  fc.assert(
    fc.property(fc.array(fc.oneof(type, range)), (changes) => {
      const project = withUses();
      for (const change of changes) {
        try {
          updateField(project, 'a', change);
          if (change.type) expect(project.fields[1].type ?? 'text').toBe(change.type);
        } catch (error) {
          expect(error.message).toContain('too many digits');
        }
        expect(fieldSchema.safeParse(project.fields[1]).error).toBeUndefined();
      }
    }),
  );
});

it("a copy takes its condition's field along, under another name if that one has another type", () => {
  const from = withUses();
  const copied = packItems(from, from.scenes[0], [from.scenes[0].items[1]]);
  const to = { ...plate(''), fields: [{ name: 'a', sample: 'word' }] };
  const { project, pasted } = pasteItems(to, to.scenes[0], copied);
  expect(pasted[0].when.field).toBe('a2');
  expect(project.fields).toEqual([to.fields[0], { ...from.fields[1], name: 'a2' }]);
  expect(from.scenes[0].items[1].when.field).toBe('a');
});

it('a field cannot become a series that makes a text too long to set', () => {
  const project = plate('{a}'.repeat(100));
  const edited = applyRecipe(project, (draft) => updateField(draft, 'a', { type: 'series' }));
  expect(() => checkEdit(project, edited)).toThrow('too large');
});
