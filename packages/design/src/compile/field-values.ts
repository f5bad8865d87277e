import { msg, splitCharacters, VfdError } from '@vfd-studio/protocol';
import { holds } from '../model/condition.ts';
import { fieldsInText } from '../model/field-marks.ts';
import { findField, type Field } from '../model/field-schema.ts';
import { fieldsOfItem, widgetField } from '../model/field-uses.ts';
import { shownValue, withValue } from '../model/field-value.ts';
import { fieldNamed, fillItem, withValues, type FieldValues } from '../model/fill-fields.ts';
import { allCanvases, isScene } from '../model/find.ts';
import { inputError } from '../model/input-error.ts';
import { kindOf, type Item } from '../model/items/kinds.ts';
import { qrFits } from '../model/items/qr.ts';
import type { Canvas, Project } from '../model/schema.ts';
import { layOutText } from '../model/text/layout.ts';
import { textFont } from '../model/text/text-font.ts';
import { spellLine } from '../model/text/typeset.ts';
import { contains } from '../raster/rect.ts';
import { isCut } from './problems/overflow.ts';
import { nameCharacters } from './problems/wording.ts';

export interface FieldUse {
  /** The scene or the picture. */
  readonly scene: Canvas;
  readonly item: Extract<Item, { text: string }>;
}

export interface UsedField {
  readonly name: string;
  /** As a person would type it. */
  readonly sample: string | undefined;
  /** Whether no two units may get the same value. */
  readonly unique: boolean;
  /** Whether the sample is sent where no value is given. A unique field always needs one. */
  readonly optional: boolean;
  /** The texts that show it. */
  readonly uses: readonly FieldUse[];
}

export const isUniqueByName = (name: string): boolean => name.toLowerCase() === 'serial';

/** A scroll that shows a picture keeps a text that it does not show. */
const showsText = (item: Item): item is FieldUse['item'] =>
  'text' in item && (!('font' in item) || kindOf(item).lettering?.(item) !== undefined);

/** The fields of the texts, widgets, conditions and alerts that are not hidden, in the order of their first use. */
export function usedFields(project: Project): UsedField[] {
  const found = new Map<string, FieldUse[]>();
  function add(name: string | undefined, ...uses: FieldUse[]): void {
    if (name !== undefined && (uses.length > 0 || findField(project, name)))
      found.set(name, [...(found.get(name) ?? []), ...uses]);
  }
  for (const scene of allCanvases(project)) {
    if (isScene(scene)) add(scene.alert?.field);
    for (const item of scene.items.filter(({ visible }) => visible)) {
      if (showsText(item)) for (const name of fieldsInText(item.text)) add(name, { scene, item });
      add(widgetField(item));
      add(item.when?.field);
    }
  }
  return Array.from(found, ([name, uses]) => {
    const { sample, optional = false, unique = isUniqueByName(name) } = findField(project, name) ?? {};
    return { name, sample: sample?.toString(), unique, optional: optional && !unique, uses };
  });
}

/** The project's fields, and those that only a text's braces name. */
export function allFields(project: Project): Field[] {
  const names = new Set([...project.fields, ...usedFields(project)].map(({ name }) => name));
  return Array.from(names, (name) => fieldNamed(project, name));
}

const braced = (names: readonly string[]): string => names.map((name) => `{${name}}`).join(', ');

/** The field with its value, or with its sample if it is given none. */
function valued(project: Project, name: string, values: FieldValues): Field | VfdError {
  const field = fieldNamed(project, name);
  try {
    return Object.hasOwn(values, name) ? withValue(field, values[name]) : field;
  } catch (error) {
    if (error instanceof VfdError) return error;
    throw error;
  }
}

function overflows(project: Project, { scene, item }: FieldUse): boolean {
  const filled = fillItem(project, item);
  if (filled.kind === 'qr') return !qrFits(filled);
  if (filled.kind !== 'text') return false;
  if (filled.box) return isCut(project, scene, filled);
  const layout = layOutText(filled, project);
  const canvas = { x: -filled.x, y: -filled.y, width: scene.width, height: scene.height };
  return layout.lines.some(({ cells }) =>
    cells.some((cell) => cell.character !== ' ' && !contains(canvas, cell)),
  );
}

/** Why a field's value cannot be sent beside the others, if it cannot. Its text is judged as it would show. */
export function fieldRefusal(
  project: Project,
  { name, uses }: Pick<UsedField, 'name' | 'uses'>,
  values: FieldValues,
): VfdError | undefined {
  const field = valued(project, name, values);
  if (field instanceof VfdError) return field;
  if (!Object.hasOwn(values, name)) return undefined;
  const value = shownValue(field);
  for (const use of uses) {
    const { item } = use;
    const names = fieldsOfItem(item);
    const blanks = names.map((other) => ({ name: other, sample: '' }));
    // Another field's bad value is its own refusal.
    const fields = blanks.map((blank) => {
      const other = valued(project, blank.name, values);
      return other instanceof VfdError ? blank : other;
    });
    if (item.when && !holds({ fields }, item.when)) continue;
    const where = msg`"${item.name}" in "${use.scene.name}"`;
    const font = 'font' in item && textFont(item.font, project);
    const missing = font ? [...new Set(spellLine(splitCharacters(value), font).missing)] : [];
    if (font && missing.length > 0) {
      const message = msg`The value of {${name}} holds ${nameCharacters(missing)}, which the font ${font.label} lacks.`;
      return inputError(message, msg`Change the value, or the font of ${where}.`);
    }
    // A text that overflows without the value is the design's problem, and the compiler names it.
    if (
      value !== '' &&
      overflows({ ...project, fields }, use) &&
      !overflows({ ...project, fields: blanks }, use)
    ) {
      return inputError(
        msg`The value "${value}" of {${name}} does not fit ${where}.`,
        msg`Shorten it, or give the text more room.`,
      );
    }
  }
  return undefined;
}

/** The project with these values in place of its samples. Each must fit, and each used field needs one unless it is optional. */
export function withFieldValues(project: Project, values: FieldValues): Project {
  const fields = usedFields(project);
  const names = [...new Set([...fields, ...project.fields].map(({ name }) => name))];
  const unknown = Object.keys(values).filter((name) => !names.includes(name));
  if (unknown.length > 0) {
    const remedy =
      names.length > 0
        ? msg`Its fields are ${braced(names)}.`
        : msg`Type a name in braces into a text to make one.`;
    throw inputError(msg`The project has no field ${braced(unknown)}.`, remedy);
  }
  const missing = fields
    .filter(({ name, optional }) => !optional && !Object.hasOwn(values, name))
    .map(({ name }) => name);
  if (missing.length > 0) {
    const flags = missing.map((name) => `--set ${name}=VALUE`).join(' ');
    throw inputError(
      msg`No value was given for ${braced(missing)}.`,
      msg`Add ${flags}. To show a brace itself, type it twice.`,
    );
  }
  // Where fields overflow a text together, the longest value is the one to name.
  const length = ({ name }: UsedField): number => values[name]?.length ?? 0;
  for (const field of fields.toSorted((a, b) => length(b) - length(a))) {
    const refused = fieldRefusal(project, field, values);
    if (refused) throw refused;
  }
  return withValues(project, values);
}
