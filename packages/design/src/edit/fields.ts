import { listOf, Message, msg } from '@vfd-studio/protocol';
import { isUniqueByName } from '../compile/field-values.ts';
import { isFieldName, renameInText } from '../model/field-marks.ts';
import {
  fieldSchema,
  findField,
  MAX_FIELDS,
  typeOf,
  unitsOf,
  type Field,
  type FieldType,
  type RangedField,
  type Value,
} from '../model/field-schema.ts';
import { fieldsOfItem, widgetField } from '../model/field-uses.ts';
import { shownValue, withValue } from '../model/field-value.ts';
import { fieldNamed } from '../model/fill-fields.ts';
import { allCanvases } from '../model/find.ts';
import { inputError } from '../model/input-error.ts';
import type { Project } from '../model/schema.ts';
import { clamp } from '../raster/rect.ts';

type Settings<Type extends FieldType> = Omit<
  Extract<Field, { type?: Type }>,
  'name' | 'type' | 'sample' | 'isStale'
>;

/** A setting that is given as undefined is taken away. */
export type FieldChange = Partial<
  Settings<'text'> & Settings<'number'> & Settings<'switch'> & { type: FieldType; sample: Value }
>;

/** Rolling hills from 0 to 100, so that a new graph looks like one. */
const hills = (length: number): number[] =>
  Array.from({ length }, (_, at) => {
    const back = length - at;
    return Math.round(
      50 + 24 * Math.cos(back / 9 + 1) + 13 * Math.sin(back / 3.3) + 5 * Math.sin(back * 1.1),
    );
  });

const FIRST_VALUES: Record<FieldType, FieldChange> = {
  text: { sample: 'Text' },
  number: { type: 'number', sample: 62, past: hills(128) },
  switch: { type: 'switch', sample: true },
  series: { type: 'series', sample: hills(16) },
};

/** The names of the items and alerts that name a field, hidden items too. */
function fieldUsers(project: Project, name: string): string[] {
  const items = allCanvases(project).flatMap((canvas) => canvas.items);
  return [
    ...items.filter((item) => fieldsOfItem(item).includes(name)),
    ...project.scenes.filter(({ alert }) => alert?.field === name),
  ].map((user) => user.name);
}

const isCompared = (project: Project, name: string): boolean =>
  project.scenes.some(({ alert }) => alert?.field === name) ||
  allCanvases(project).some(({ items }) =>
    items.some((item) => item.when?.field === name || widgetField(item) === name),
  );

const isTaken = (project: Project, name: string): boolean =>
  findField(project, name) !== undefined || fieldUsers(project, name).length > 0;

/** A full list drops the plain samples that typing a name in braces has left behind. */
function append(draft: Project, field: Field): void {
  if (draft.fields.length >= MAX_FIELDS)
    draft.fields = draft.fields.filter(
      (one) => one.type ?? one.optional ?? fieldUsers(draft, one.name).length > 0,
    );
  if (draft.fields.length >= MAX_FIELDS)
    throw inputError(msg`A project can have at most ${MAX_FIELDS} fields.`, msg`Remove another field.`);
  draft.fields.push(field);
}

/** The stem, with a number if one of the projects has taken it. */
export function freeFieldName(projects: readonly Project[], stem: string): string {
  const base = isFieldName(stem) ? [...stem].slice(0, 28).join('') : 'value';
  let name = base;
  for (let number = 2; projects.some((project) => isTaken(project, name)); number++)
    name = `${base}${number}`;
  return name;
}

/** Adds a field that needs no value to be sent, and returns its name. */
export function addField(draft: Project, type: FieldType, stem: string): string {
  const name = freeFieldName([draft], stem);
  append(draft, fieldSchema.parse({ name, optional: true, ...FIRST_VALUES[type] }));
  return name;
}

/** It keeps its range between number and series, and its sample where the new type can read it. */
function retyped(old: Field, type: FieldType): Field {
  const { name, unique, optional, staleMs } = old;
  const fresh = fieldSchema.parse({ name, unique, optional, staleMs, ...FIRST_VALUES[type] });
  if ('min' in old && 'min' in fresh) {
    const ranged = withRange(fresh, old);
    return fieldSchema.safeParse(ranged).data ?? fresh;
  }
  try {
    return { ...fresh, sample: withValue(fresh, shownValue(old).trim()).sample } as Field;
  } catch {
    return fresh;
  }
}

/** The sample is held within the range, and a past or a series is stretched with it, so that a graph keeps its shape. */
function withRange(field: RangedField, change: FieldChange): RangedField {
  const { decimals = field.decimals } = change;
  const rounded = (value: number): number => unitsOf({ decimals }, value) / 10 ** decimals;
  let [min, max] = [rounded(change.min ?? field.min), rounded(change.max ?? field.max)];
  // An end that passes the other pushes it along.
  const span = Math.max(field.max - field.min, 10 ** -decimals);
  if (min >= max && change.min === undefined) min = rounded(max - span);
  else if (min >= max) max = rounded(min + span);
  const held = (value: number): number => clamp(rounded(value), min, max);
  const stretched = (values: number[]): number[] =>
    values.map((value) => held(min + ((value - field.min) * (max - min)) / (field.max - field.min)));
  return field.type === 'series'
    ? { ...field, min, max, decimals, sample: stretched(field.sample) }
    : { ...field, min, max, decimals, sample: held(field.sample), past: stretched(field.past) };
}

function changed(old: Field, change: FieldChange): Field {
  const { type = typeOf(old), min, max, decimals, sample, ...settings } = change;
  let field = type === typeOf(old) ? old : retyped(old, type);
  if ('min' in field && (min ?? max ?? decimals) !== undefined) field = withRange(field, change);
  const all = {
    ...field,
    ...settings,
    sample: sample === undefined ? field.sample : withValue(field, sample).sample,
  };
  if (all.unique === isUniqueByName(all.name)) all.unique = undefined;
  if (!all.optional) all.optional = undefined;
  const { data, error } = fieldSchema.safeParse(
    Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)),
  );
  if (data) return data;
  const reason = new Message(error.issues[0]?.message ?? '');
  throw inputError(
    msg`{${old.name}} cannot be changed so: ${reason}.`,
    msg`Give a smaller value, or fewer decimals.`,
  );
}

/** Changes a field, declaring it if only a text's braces name it. A change that would make it invalid is refused. */
export function updateField(draft: Project, name: string, change: FieldChange): void {
  const field = changed(fieldNamed(draft, name), change);
  const at = draft.fields.findIndex((one) => one.name === name);
  // With no sample and no setting, a text shows the name in its braces.
  if (field.sample === '' && Object.keys(field).length === 2 && !isCompared(draft, name))
    draft.fields = draft.fields.filter((one) => one.name !== name);
  else if (at >= 0) draft.fields[at] = field;
  else append(draft, field);
}

/** Renames it in every text, widget, condition and alert too. */
export function renameField(draft: Project, from: string, to: string): void {
  if (from === to) return;
  if (!isFieldName(to)) {
    const remedy = msg`Use up to 32 letters, digits, _ and -, and start with a letter.`;
    throw inputError(msg`"${to}" cannot be the name of a field.`, remedy);
  }
  if (isTaken(draft, to))
    throw inputError(msg`The project already has a field {${to}}.`, msg`Choose another name.`);
  for (const item of allCanvases(draft).flatMap(({ items }) => items)) {
    if ('text' in item) item.text = renameInText(item.text, from, to);
    if (widgetField(item) === from) Object.assign(item, { field: to });
    if (item.when?.field === from) item.when.field = to;
  }
  for (const { alert } of draft.scenes) if (alert?.field === from) alert.field = to;
  const field = findField(draft, from);
  const unique = field?.unique ?? isUniqueByName(from);
  if (field) field.name = to;
  // A serial stays unique under any name.
  if (unique) updateField(draft, to, { unique });
}

/** A field that something names is refused. */
export function removeField(draft: Project, name: string): void {
  const users = [...new Set(fieldUsers(draft, name))].slice(0, 5).map((user) => msg`"${user}"`);
  if (users.length > 0) {
    const message = msg`{${name}} cannot be removed while it is used by ${listOf(users, 'and')}.`;
    throw inputError(message, msg`Take it out of them first.`);
  }
  draft.fields = draft.fields.filter((field) => field.name !== name);
}
