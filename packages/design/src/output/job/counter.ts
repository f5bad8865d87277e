import { msg } from '@vfd-studio/protocol';
import { inputError } from '../../model/input-error.ts';

/** Numbers units: `SN-0098`, `SN-0099`, `SN-0100`. */
export interface Counter {
  readonly prefix: string;
  readonly start: number;
  /** Negative to count down. */
  readonly step: number;
  /** The least number of digits, filled with leading zeros. */
  readonly digits: number;
  readonly suffix?: string;
}

/** Every number of this many digits is exact in a double. */
const MOST_DIGITS = 15;

/** The value for a unit, counted from 0. A number that outgrows its zeros gets longer; it never wraps. */
export function counterValue({ prefix, start, step, digits, suffix = '' }: Counter, unit: number): string {
  if (!Number.isInteger(step) || step === 0) {
    throw inputError(msg`A counter cannot step by ${step}.`, msg`Give a whole number other than 0.`);
  }
  if (!Number.isInteger(digits) || digits < 0 || digits > MOST_DIGITS) {
    throw inputError(msg`A counter cannot have ${digits} digits.`, msg`Give it up to ${MOST_DIGITS}.`);
  }
  const number = start + step * unit;
  if (!Number.isInteger(number) || number < 0 || number >= 10 ** MOST_DIGITS) {
    const remedy = msg`Choose a start and a step that give whole numbers from 0, of up to ${MOST_DIGITS} digits.`;
    throw inputError(msg`The counter would be ${number} at unit ${unit + 1}.`, remedy);
  }
  return prefix + String(number).padStart(digits, '0') + suffix;
}

/** The counter whose first value is `first`, such as `SN-0098`. Its last run of digits counts. */
export function counterFrom(first: string, step = 1): Counter {
  const run = [...first.matchAll(/\d+/g)].at(-1);
  if (!run)
    throw inputError(msg`"${first}" has no number to count.`, msg`Give the first value, such as SN-0001.`);
  const number = run[0].slice(-MOST_DIGITS);
  const end = run.index + run[0].length;
  const counter = {
    prefix: first.slice(0, end - number.length),
    start: Number(number),
    step,
    digits: number.length,
    suffix: first.slice(end),
  };
  // Refuses a bad step now, and not at the first unit.
  counterValue(counter, 0);
  return counter;
}
