import {
  MAX_FIELD_LENGTH,
  unitsOf,
  type Field,
  type RangedField,
  type Value,
} from '@vfd-studio/design/model';

export const SIMULATION_TICK_MS = 100;
const TICKS_PER_TEXT = 15;
const TICKS_PER_POINT = 3;
const USUAL_POINTS = 24;

/** From 0 to 1 and back with a ripple. It overshoots, so that it rests a moment at each end. */
function wave(tick: number, seed: number): number {
  const turn = (2 * Math.PI * tick) / (70 + 13 * (seed % 5)) + 2 * seed;
  return Math.min(1, Math.max(0, 0.5 + 0.6 * Math.sin(turn) + 0.08 * Math.sin(5 * turn)));
}

function numberAt(field: RangedField, share: number): number {
  const [min, max] = [unitsOf(field, field.min), unitsOf(field, field.max)];
  return Math.round(min + share * (max - min)) / 10 ** field.decimals;
}

/** Made of the sample's characters, which the font has. */
function textAt(sample: string, turn: number): string {
  const whole = sample || 'Sample';
  const characters = [...whole];
  const half = characters.slice(0, Math.ceil(characters.length / 2)).join('');
  const texts = [whole, half, `${whole} ${half}`, `${whole} ${whole} ${whole}`, ''].filter(
    ({ length }) => length <= MAX_FIELD_LENGTH,
  );
  return texts[turn % texts.length] ?? whole;
}

function valueAt(field: Field, tick: number, seed: number): Value {
  if (field.type === 'number') return numberAt(field, wave(tick, seed));
  if (field.type === 'switch') return wave(2 * tick, seed) > 0.5;
  if (field.type !== 'series') return textAt(field.sample, Math.floor(tick / TICKS_PER_TEXT) + seed);
  const first = Math.floor(tick / TICKS_PER_POINT);
  return Array.from({ length: field.sample.length || USUAL_POINTS }, (_, i) =>
    numberAt(field, wave(4 * (first + i), seed)),
  );
}

/** A value for each field. Each moves at its own pace, so that their combinations come up too. */
export const simulatedValues = (fields: readonly Field[], tick: number): Record<string, Value> =>
  Object.fromEntries(fields.map((field, seed) => [field.name, valueAt(field, tick, seed)]));
