import type { CProgram } from '../../compile/c-program.ts';
import { allFields } from '../../compile/field-values.ts';
import { distinctWords } from '../../compile/source-text.ts';
import { unitsOf, type Field } from '../../model/field-schema.ts';
import { textFieldCode } from './text-field.ts';

/** A field as the firmware holds it. Each function gives C, from the C for a pointer to a view. */
export interface CField {
  readonly field: Field;
  /** As in the name of its setter. */
  readonly word: string;
  /** A number in units of its last decimal, a switch's `bool`, or the array of a text or a series. */
  readonly value: (view: string) => string;
  /** Absent where it cannot go stale. */
  readonly isStale?: (view: string) => string;
  /** Whether its value or staleness differs between the views `now` and `shown`. */
  readonly changed: string;
}

export type CFields = ReadonlyMap<string, CField>;

/** What differs between the types of field. */
export interface FieldCode {
  /** The setter's, after the display. */
  readonly parameters: readonly string[];
  readonly about: string;
  readonly example: readonly string[];
  /** The setter's statements, which change `display->now`. */
  readonly set: readonly string[];
  /** Statements that give a cleared `display->now` the sample. */
  readonly sample: readonly string[];
  readonly changed: string;
}

function fieldCode(program: CProgram, field: Field, member: string): FieldCode | undefined {
  const changed = `now->${member} != shown->${member}`;
  const assign = (value: string): string[] => [`display->now.${member} = ${value};`];
  if (field.type === 'switch') {
    program.viewMembers.add(`bool ${member};`);
    const example = [String(field.sample)];
    return {
      parameters: ['bool value'],
      about: '',
      example,
      set: assign('value'),
      sample: assign(example.join()),
      changed,
    };
  }
  if (field.type === undefined || field.type === 'text') return textFieldCode(program, field, member);
  if (field.type !== 'number') return undefined;
  program.viewMembers.add(`int32_t ${member};`);
  const [min, max, sample] = [field.min, field.max, field.sample].map((value) =>
    String(unitsOf(field, value)),
  );
  const set = assign(`value < ${min} ? ${min} : value > ${max} ? ${max} : value`);
  const about = `From ${min} to ${max}.`;
  return {
    parameters: ['int32_t value'],
    about,
    example: [`${sample}`],
    set,
    sample: assign(`${sample}`),
    changed,
  };
}

/** Gives each field its place in the view and its setter. */
export function writeFields(program: CProgram): CFields {
  const fields = allFields(program.project);
  const words = distinctWords(
    fields.map(({ name }) => name),
    'field',
  );
  const samples: string[] = [];
  const written = fields.flatMap((field, at): CField[] => {
    const word = words[at] ?? '';
    const member = `value_${word}`;
    const code = fieldCode(program, field, member);
    if (!code) return [];
    const { parameters, about, example, set: body, changed } = code;
    program.calls.push({
      name: `set_${word}`,
      parameters,
      about: `{${field.name}}. ${about}`,
      example,
      body,
    });
    samples.push(...code.sample);
    return [{ field, word, value: (view) => `${view}->${member}`, changed }];
  });
  const body = samples.length > 0 ? samples : ['(void)display;'];
  program.add('static void set_samples(vfd_display *display) {', ...body.map((line) => `  ${line}`), '}');
  return new Map(written.map((one) => [one.field.name, one]));
}
