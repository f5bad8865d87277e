import type { FieldValues } from '@vfd-studio/design/model';
import { InvalidArgumentError, Option } from 'commander';

export interface FieldOptions {
  readonly set?: FieldValues;
}

export function addValue(text: string, values: FieldValues = {}): FieldValues {
  const equals = text.indexOf('=');
  if (equals < 1) throw new InvalidArgumentError('Give a name and a value, such as serial=A-1042.');
  const name = text.slice(0, equals).normalize();
  if (Object.hasOwn(values, name)) throw new InvalidArgumentError(`Give {${name}} only one value.`);
  return { ...values, [name]: text.slice(equals + 1) };
}

export const setOption = (): Option =>
  new Option(
    '--set <name=value>',
    'the value of {name}, a series with commas; once for each field',
  ).argParser(addValue);
