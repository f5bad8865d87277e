import { holds, type Condition } from '../model/condition.ts';
import { isInRange, MAX_POINTS, unitsOf, type Field, type RangedField } from '../model/field-schema.ts';
import { shownValue } from '../model/field-value.ts';
import { clamp } from '../raster/rect.ts';

type NumberField = Extract<Field, { type: 'number' }>;

const DIGITS = [...'0123456789'];

const fromUnits = ({ decimals }: RangedField, units: number): number => units / 10 ** decimals;
/** A whole past, or a series as long as its sample, which is the length that the design was made for. */
const full = (field: RangedField, value: number): number[] =>
  Array<number>(field.type === 'series' ? field.sample.length || 1 : MAX_POINTS).fill(value);

/** Values from one end of the range to the other, evenly apart. */
function across(field: RangedField, mostSteps: number): number[] {
  const min = unitsOf(field, field.min);
  const span = unitsOf(field, field.max) - min;
  const steps = Math.min(span, mostSteps);
  return Array.from({ length: steps + 1 }, (_, at) =>
    fromUnits(field, min + Math.round((span * at) / steps)),
  );
}

/** Each end's first digits, then a lower digit, then one digit repeated. The widest text of a range is among these. */
function longNumbers(field: NumberField): number[] {
  return [field.min, field.max].flatMap((end) => {
    const digits = String(Math.abs(unitsOf(field, end)));
    const texts = [...digits].flatMap((_, kept) =>
      DIGITS.flatMap((next) =>
        DIGITS.map((rest) => (digits.slice(0, kept) + next).padEnd(digits.length, rest)),
      ),
    );
    const values = new Set(texts.map((text) => fromUnits(field, Math.sign(end) * Number(text) || 0)));
    return [...values].filter((value) => isInRange(field, value));
  });
}

/** The field at each end of what it can be. A text has no end, but for being stale. */
export function extremesOf(field: Field): Field[] {
  const stale = field.staleMs === undefined ? [] : [{ ...field, isStale: true }];
  if (field.type === 'number')
    return [
      ...[field.max, field.min].map((sample) => ({ ...field, sample, past: full(field, sample) })),
      ...stale,
    ];
  if (field.type === 'series')
    return [
      ...[full(field, field.max), full(field, field.min), []].map((sample) => ({ ...field, sample })),
      ...stale,
    ];
  return field.type === 'switch'
    ? [...[true, false].map((sample) => ({ ...field, sample })), ...stale]
    : stale;
}

/** The field with the value whose text is widest. */
export function widest(field: Field, widthOf: (text: string) => number): Field {
  const between = field.type === 'number' ? longNumbers(field).map((sample) => ({ ...field, sample })) : [];
  let [best, most] = [field, widthOf(shownValue(field))];
  for (const one of [...extremesOf(field), ...between]) {
    const width = widthOf(shownValue(one));
    if (width > most) [best, most] = [one, width];
  }
  return best;
}

/** Values between the ends, enough to put a bar across a whole line of characters at each of its dots. */
export function sweepOf(field: Field): Field[] {
  if (!('min' in field)) return extremesOf(field);
  // Rising again and again, at paces that put many different heights side by side.
  const saws = [7, 16, 37].map((steps) => {
    const values = across(field, steps);
    return full(field, 0).map((_, at) => values[at % values.length] ?? field.min);
  });
  if (field.type === 'series') return saws.map((sample) => ({ ...field, sample }));
  return [
    ...across(field, 120).map((sample) => ({ ...field, sample })),
    ...saws.map((past) => ({ ...field, past })),
  ];
}

/** The field with a value for which the condition holds, the sample if it can. */
export function satisfying(field: Field, condition: Condition): Field | undefined {
  const { value = '' } = condition;
  const near: Field[] = [];
  if (field.type === 'number' && typeof value === 'number') {
    for (const by of [0, 1, -1])
      near.push({
        ...field,
        sample: clamp(fromUnits(field, unitsOf(field, value) + by), field.min, field.max),
      });
  } else if (field.type === undefined || field.type === 'text') {
    for (const sample of [String(value), '', '0']) near.push({ ...field, sample });
  }
  return [field, ...near, ...extremesOf(field)].find((one) => holds({ fields: [one] }, condition));
}
