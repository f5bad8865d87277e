import { z } from 'zod';
import { findField, MAX_FIELD_LENGTH, unitsOf, type Field, type FieldType } from './field-schema.ts';
import { id } from './schema-parts.ts';

const ORDERS = ['above', 'below', 'at-least', 'at-most'] as const;
const ALWAYS = ['stale', 'fresh'] as const;

/** The comparisons that suit each type of field. */
export const COMPARISONS = {
  text: ['equal', 'unequal', 'empty', 'filled', ...ALWAYS],
  number: [...ORDERS, 'equal', 'unequal', ...ALWAYS],
  switch: ['on', 'off', ...ALWAYS],
  series: ['empty', 'filled', ...ALWAYS],
} as const satisfies Record<FieldType, readonly string[]>;

export const conditionSchema = z.strictObject({
  field: id,
  is: z.enum([...new Set(Object.values(COMPARISONS).flat())]),
  /** What a number or a text is compared with. */
  value: z.union([z.number(), z.string().max(MAX_FIELD_LENGTH)]).optional(),
});

export type Condition = z.output<typeof conditionSchema>;
type Truths = Partial<Record<Condition['is'], boolean>>;

function truthsOf(field: Field, value: Condition['value']): Truths {
  if (field.type === 'switch') return { on: field.sample, off: !field.sample };
  if (field.type === 'number') {
    if (typeof value !== 'number') return {};
    const lead = unitsOf(field, field.sample) - unitsOf(field, value);
    const [above, below] = [lead > 0, lead < 0];
    return { above, below, 'at-least': !below, 'at-most': !above, equal: lead === 0, unequal: lead !== 0 };
  }
  const empty = field.sample.length === 0;
  if (field.type === 'series') return { empty, filled: !empty };
  const equal = field.sample.normalize() === String(value ?? '').normalize();
  return { empty, filled: !empty, equal, unequal: !equal };
}

/** Of a stale value only `stale` holds. A condition that does not suit its field, or has none, never holds. */
export function holds(
  project: { readonly fields: readonly Field[] },
  { field: name, is, value }: Condition,
): boolean {
  const field = findField(project, name);
  if (!field) return false;
  if (field.isStale) return is === 'stale';
  return is === 'fresh' || (truthsOf(field, value)[is] ?? false);
}
