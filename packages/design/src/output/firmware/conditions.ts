import type { CProgram } from '../../compile/c-program.ts';
import { holds, type Condition } from '../../model/condition.ts';
import { unitsOf } from '../../model/field-schema.ts';
import type { CField, CFields } from './field-code.ts';
import { textEquals } from './text-field.ts';

const OPERATORS: Partial<Record<Condition['is'], string>> = {
  above: '>',
  below: '<',
  'at-least': '>=',
  'at-most': '<=',
  equal: '==',
  unequal: '!=',
};

function comparison(
  program: CProgram,
  own: CField,
  { is, value }: Condition,
  view: string,
): string | undefined {
  const { field } = own;
  const either = (yes: string, no: string, test: string): string | undefined =>
    is === yes ? test : is === no ? `!(${test})` : undefined;
  if (field.type === 'switch') return either('on', 'off', own.value(view));
  if (field.type === 'number') {
    if (typeof value !== 'number' || !OPERATORS[is]) return undefined;
    // A value beyond the range may not fit 32 bits, and compares alike with every number of the field.
    const units = unitsOf(field, value);
    if (units < unitsOf(field, field.min) || units > unitsOf(field, field.max))
      return String(holds({ fields: [field] }, { field: field.name, is, value }));
    return `${own.value(view)} ${OPERATORS[is]} ${units}`;
  }
  if (field.type === 'series') return either('empty', 'filled', `${view}->count_${own.word} == 0`);
  const equals = (text: string): string => textEquals(program, field, own.value(view), text.normalize());
  return either('empty', 'filled', equals('')) ?? either('equal', 'unequal', equals(String(value ?? '')));
}

/** C for what `holds` gives, from the C for a pointer to a view. */
export function conditionOf(program: CProgram, fields: CFields, condition: Condition, view: string): string {
  const own = fields.get(condition.field);
  if (!own) return 'false';
  const isStale = own.isStale?.(view);
  if (condition.is === 'stale') return isStale ?? 'false';
  if (condition.is === 'fresh') return isStale ? `!${isStale}` : 'true';
  const test = comparison(program, own, condition, view) ?? 'false';
  return isStale ? `!${isStale} && ${test}` : test;
}
