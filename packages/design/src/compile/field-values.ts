import { msg, splitCharacters, VfdError, type Message } from '@vfd-studio/protocol';
import { fieldsInText } from '../model/field-marks.ts';
import { MAX_FIELD_LENGTH, type Field } from '../model/field-schema.ts';
import { fieldNamed, fillItem, withValues, type FieldValues } from '../model/fill-fields.ts';
import { allCanvases } from '../model/find.ts';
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
  readonly sample: string | undefined;
  /** Whether no two units may get the same value. */
  readonly unique: boolean;
  readonly uses: readonly FieldUse[];
}

export const isUniqueByName = (name: string): boolean => name.toLowerCase() === 'serial';

const shownTexts = ({ items }: Canvas): FieldUse['item'][] =>
  items
    .filter((item) => 'text' in item)
    .filter((item) => item.visible && (item.kind === 'qr' || kindOf(item).lettering?.(item)));

/** The fields of the texts that show, in the order of their first use. */
export function usedFields(project: Project): UsedField[] {
  const found = new Map<string, FieldUse[]>();
  for (const scene of allCanvases(project)) {
    for (const item of shownTexts(scene)) {
      for (const name of fieldsInText(item.text))
        found.set(name, [...(found.get(name) ?? []), { scene, item }]);
    }
  }
  return Array.from(found, ([name, uses]) => {
    const { sample, unique = isUniqueByName(name) } =
      project.fields.find((field) => field.name === name) ?? {};
    return { name, sample: sample?.toString(), unique, uses };
  });
}

/** The project's fields, and those that only a text's braces name. */
export function allFields(project: Project): Field[] {
  const names = new Set([...project.fields, ...usedFields(project)].map(({ name }) => name));
  return Array.from(names, (name) => fieldNamed(project, name));
}

const refusal = (message: Message, remedy: Message): VfdError => new VfdError('input', message, remedy);
const braced = (names: readonly string[]): string => names.map((name) => `{${name}}`).join(', ');
const tooLong = (name: string): VfdError =>
  refusal(msg`The value of {${name}} has more than ${MAX_FIELD_LENGTH} characters.`, msg`Shorten it.`);

function overflows(project: Project, { scene, item }: FieldUse, values: FieldValues): boolean {
  const filled = fillItem(withValues(project, values), item);
  if (filled.kind === 'qr') return !qrFits(filled);
  if (filled.kind !== 'text') return false;
  if (filled.box) return isCut(project, scene, filled);
  const layout = layOutText(filled, project);
  const canvas = { x: -filled.x, y: -filled.y, width: scene.width, height: scene.height };
  return layout.lines.some(({ cells }) =>
    cells.some((cell) => cell.character !== ' ' && !contains(canvas, cell)),
  );
}

/** Why a field's value cannot be sent beside the others, if it cannot. */
export function fieldRefusal(
  project: Project,
  { name, uses }: UsedField,
  values: FieldValues,
): VfdError | undefined {
  const value = Object.hasOwn(values, name) ? (values[name] ?? '') : '';
  if (value.length > MAX_FIELD_LENGTH) return tooLong(name);
  const controls = [...new Set(value.match(/[\p{Cc}\p{Zl}\p{Zp}]/gu))];
  if (controls.length > 0) {
    const message = msg`The value of {${name}} holds the control character ${nameCharacters(controls)}.`;
    return refusal(message, msg`Give one line of plain text.`);
  }
  for (const use of uses) {
    const where = msg`"${use.item.name}" in "${use.scene.name}"`;
    const font = 'font' in use.item ? textFont(use.item.font, project) : undefined;
    const missing = font ? [...new Set(spellLine(splitCharacters(value), font).missing)] : [];
    if (font && missing.length > 0) {
      const message = msg`The value of {${name}} holds ${nameCharacters(missing)}, which the font ${font.label} lacks.`;
      return refusal(message, msg`Change the value, or the font of ${where}.`);
    }
    // A text that overflows without the value is the design's problem, and the compiler names it.
    const blank = Object.fromEntries(fieldsInText(use.item.text).map((other) => [other, '']));
    if (value !== '' && overflows(project, use, values) && !overflows(project, use, blank)) {
      return refusal(
        msg`The value "${value}" of {${name}} does not fit ${where}.`,
        msg`Shorten it, or give the text more room.`,
      );
    }
  }
  return undefined;
}

/** The project with these values in place of its samples. Every field needs one that fits, and no other is taken. */
export function withFieldValues(project: Project, values: FieldValues): Project {
  const fields = usedFields(project);
  const names = fields.map(({ name }) => name);
  const unknown = Object.keys(values).filter((name) => !names.includes(name));
  if (unknown.length > 0) {
    const remedy =
      names.length > 0
        ? msg`Its fields are ${braced(names)}.`
        : msg`Type a name in braces into a text to make one.`;
    throw refusal(msg`The project has no field ${braced(unknown)}.`, remedy);
  }
  const missing = names.filter((name) => !Object.hasOwn(values, name));
  if (missing.length > 0) {
    const flags = missing.map((name) => `--set ${name}=VALUE`).join(' ');
    throw refusal(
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
  if (fields.length === 0) return project;
  return withValues(project, values);
}
