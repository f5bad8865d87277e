import { msg } from '@vfd-studio/protocol';
import { codeLabel } from './code-label.ts';
import {
  isInRange,
  MAX_FIELD_LENGTH,
  MAX_POINTS,
  unitsOf,
  type Field,
  type RangedField,
} from './field-schema.ts';
import { inputError } from './input-error.ts';

/** What a text shows of a stale value. */
const UNKNOWN = '--';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const SWITCH_WORDS = new Map([
  ...['true', 'on', 'yes', '1'].map((word) => [word, true] as const),
  ...['false', 'off', 'no', '0'].map((word) => [word, false] as const),
]);

/** Short, and with no character that a terminal or a log would act on. */
export function quoteValue(given: unknown): string {
  // Parts past those that show are left out, since deep nesting would overflow the stack.
  let parts = 0;
  const shown = (_: string, part: unknown): unknown => (parts++ < 40 ? part : undefined);
  const json = typeof given === 'number' ? String(given) : (JSON.stringify(given, shown) ?? 'undefined');
  const text = json.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, '\ufffd');
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}

function readText({ name }: Field, given: unknown): string {
  if (typeof given !== 'string' && !Number.isFinite(given) && typeof given !== 'boolean')
    throw inputError(msg`{${name}} takes text, not ${quoteValue(given)}.`, msg`Give one line of plain text.`);
  const text = String(given);
  if (text.length > MAX_FIELD_LENGTH)
    throw inputError(
      msg`The value of {${name}} has more than ${MAX_FIELD_LENGTH} characters.`,
      msg`Shorten it.`,
    );
  const [control] = /[\p{Cc}\p{Zl}\p{Zp}]/u.exec(text) ?? [];
  if (control === undefined) return text;
  const message = msg`The value of {${name}} holds the control character ${codeLabel(control)}.`;
  throw inputError(message, msg`Give one line of plain text.`);
}

function readNumber(field: RangedField, given: unknown): number {
  const { name, min, max } = field;
  const value = typeof given === 'string' && DECIMAL.test(given.trim()) ? Number(given) : given;
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    const remedy = msg`Give digits with a point for decimals, and no unit.`;
    throw inputError(msg`{${name}} takes a number, not ${quoteValue(given)}.`, remedy);
  }
  if (isInRange(field, value)) return value;
  const message = msg`{${name}} goes from ${String(min)} to ${String(max)}, so it cannot be ${String(value)}.`;
  throw inputError(message, msg`Give a value in that range, or widen the field's range.`);
}

function readSwitch({ name }: Field, given: unknown): boolean {
  const value = typeof given === 'object' ? undefined : SWITCH_WORDS.get(String(given).trim().toLowerCase());
  if (value !== undefined) return value;
  const message = msg`{${name}} is a switch, so it cannot be ${quoteValue(given)}.`;
  throw inputError(message, msg`Give true or false, on or off, or 1 or 0.`);
}

function readSeries(field: RangedField, given: unknown): number[] {
  const listed = typeof given === 'string' ? given.trim().replace(/^\[(.*)\]$/s, '$1') : given;
  const list: unknown = typeof listed === 'string' ? (listed.trim() ? listed.split(',') : []) : listed;
  if (Array.isArray(list) && list.length <= MAX_POINTS) return list.map((one) => readNumber(field, one));
  const message = msg`{${field.name}} takes a list of up to ${MAX_POINTS} numbers, not ${quoteValue(given)}.`;
  throw inputError(message, msg`Give numbers with commas between them.`);
}

/** The field with this value, as text or from JSON, and no past. A value that does not suit it is refused. */
export function withValue({ isStale: _, ...field }: Field, given: unknown): Field {
  if (field.type === 'number') return { ...field, sample: readNumber(field, given), past: [] };
  if (field.type === 'switch') return { ...field, sample: readSwitch(field, given) };
  if (field.type === 'series') return { ...field, sample: readSeries(field, given) };
  return { ...field, sample: readText(field, given) };
}

function numberText(field: RangedField, value: number, zerosTo = 0): string {
  const { decimals } = field;
  const units = unitsOf(field, value);
  const sign = units < 0 ? '-' : '';
  const digits = String(Math.abs(units)).padStart(decimals + 1, '0');
  const pointed = decimals > 0 ? `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}` : digits;
  return sign + pointed.padStart(zerosTo - sign.length, '0');
}

/** What `{name}` shows in a text. */
export function shownValue(field: Field): string {
  if (field.type === 'number') {
    const zerosTo = field.padding === 'zero' ? field.width : 0;
    return (
      (field.isStale ? UNKNOWN : numberText(field, field.sample, zerosTo)).padStart(field.width) + field.unit
    );
  }
  if (field.isStale) return UNKNOWN;
  if (field.type === 'switch') return field.sample ? field.on : field.off;
  return field.type === 'series' ? field.sample.map((one) => numberText(field, one)).join(' ') : field.sample;
}

/** Where a value stands in its range, from 0 to `steps`, to the nearest. Exact, so that firmware gets the same. */
export function stepOf(field: RangedField, value: number, steps: number): number {
  const min = unitsOf(field, field.min);
  const span = unitsOf(field, field.max) - min;
  return Math.floor(((unitsOf(field, value) - min) * steps + Math.floor(span / 2)) / span);
}
