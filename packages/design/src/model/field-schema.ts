import { msg } from '@vfd-studio/protocol';
import { z } from 'zod';
import { duration, id } from './schema-parts.ts';

export const MAX_FIELDS = 100;
/** The longest text, in UTF-16 units. */
export const MAX_FIELD_LENGTH = 200;
export const MAX_FIELD_CHARACTERS = 10_000;
/** The longest series, and the longest history of a number. */
export const MAX_POINTS = 256;
export const MAX_DECIMALS = 6;
/** In units of the last decimal. Firmware holds a number in 32 bits, and each of a series in 16. */
const MOST_UNITS = { number: 2 ** 31 - 1, series: 2 ** 15 - 1 } as const;

const word = z.string().max(32);
const points = z.array(z.number()).max(MAX_POINTS);

const common = {
  name: id,
  /** Whether no two units may be flashed with one value. Absent: only if it is named `serial`. */
  unique: z.boolean().optional(),
  /** Whether the sample may be sent where no value is given. */
  optional: z.boolean().optional(),
  /** A live value that is not renewed within this time shows as unknown. */
  staleMs: duration.optional(),
};

const range = {
  min: z.number().default(0),
  max: z.number().default(100),
  decimals: z.int().min(0).max(MAX_DECIMALS).default(0),
};

const textField = z.strictObject({
  ...common,
  type: z.literal('text').optional(),
  sample: z.string().max(MAX_FIELD_LENGTH),
  /** What a firmware library keeps of a value. `textLimits` has the defaults. */
  maxLength: z.int().min(1).max(MAX_FIELD_LENGTH).optional(),
  characters: z.string().max(MAX_FIELD_CHARACTERS).optional(),
});

export type TextField = z.output<typeof textField>;

const numberField = z.strictObject({
  ...common,
  type: z.literal('number'),
  sample: z.number(),
  /** The values before the sample, oldest first, for a graph. */
  past: points.default([]),
  ...range,
  /** It follows the number as it is, so it holds its own space. */
  unit: word.default(''),
  /** The least number of characters before the unit, sign and point included. */
  width: z.int().min(0).max(20).default(0),
  padding: z.enum(['space', 'zero']).default('space'),
});

const switchField = z.strictObject({
  ...common,
  type: z.literal('switch'),
  sample: z.boolean(),
  /** What a text shows of it. */
  on: word.default('On'),
  off: word.default('Off'),
});

const seriesField = z.strictObject({ ...common, type: z.literal('series'), sample: points, ...range });

export type RangedField = z.output<typeof numberField | typeof seriesField>;

/** A number in units of the field's last decimal, rounded half away from zero. All drawing starts from these. */
export function unitsOf({ decimals }: { decimals: number }, value: number): number {
  // Fifteen digits drop the error of the multiplication, which would round 1.005 down.
  return Math.sign(value) * Math.round(Number((Math.abs(value) * 10 ** decimals).toPrecision(15))) || 0;
}

export const isInRange = (field: RangedField, value: number): boolean =>
  unitsOf(field, value) >= unitsOf(field, field.min) && unitsOf(field, value) <= unitsOf(field, field.max);

function rangeFault(field: RangedField): string | undefined {
  const [min, max] = [unitsOf(field, field.min), unitsOf(field, field.max)];
  if (min >= max) return msg`min must be less than max`.text;
  if (Math.max(-min, max) > MOST_UNITS[field.type]) return msg`the range has too many digits`.text;
  const values = field.type === 'series' ? field.sample : [...field.past, field.sample];
  return values.every((value) => isInRange(field, value)) ? undefined : msg`a sample is out of range`.text;
}

export const fieldSchema = z
  .discriminatedUnion('type', [textField, numberField, switchField, seriesField])
  .superRefine((field, context) => {
    const message = 'min' in field ? rangeFault(field) : undefined;
    if (message) context.addIssue({ code: 'custom', message });
  });

/**
 * A named value. What is drawn is always the `sample`, so a project is shown with other values by giving it fields
 * that have those as their samples. Only such a field can be stale.
 */
export type Field = z.output<typeof fieldSchema> & { readonly isStale?: boolean };
export type FieldType = NonNullable<Field['type']>;
export type Value = Field['sample'];

export const typeOf = ({ type = 'text' }: Field): FieldType => type;

export const findField = (
  { fields }: { readonly fields: readonly Field[] },
  name: string | undefined,
): Field | undefined => fields.find((field) => field.name === name);
