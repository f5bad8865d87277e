import { findField, shownValue, withValue, type Field, type FieldValues } from '@vfd-studio/design/model';
import { VfdError } from '@vfd-studio/protocol';

function asShown(value: unknown, field: Field | undefined): string {
  if (typeof value !== 'string') return '\0';
  try {
    return (field ? shownValue(withValue(field, value)) : value).normalize().trim();
  } catch (error) {
    if (!(error instanceof VfdError)) throw error;
    // Such as another job's text under the same name. It equals no value that the field can show.
    return `\0${value.trim()}`;
  }
}

/** Equal for values that show alike: in any Unicode form, with any spaces around them, or as 7 and 07 of a `typed` number. */
export function keyOf(values: FieldValues, names: readonly string[], typed: readonly Field[]): string {
  const keys = names.map((name) => asShown(values[name], findField({ fields: typed }, name)));
  return keys.length === 1 ? (keys[0] ?? '') : JSON.stringify(keys);
}

/** Names an index by `keyOf`. It is the field's own name only for one field of text. */
export const indexName = (names: readonly string[], typed: readonly Field[]): string =>
  [...names, ...typed.filter(({ name }) => names.includes(name)).map((field) => JSON.stringify(field))].join(
    '}',
  );
