import { fieldSchema, withValue, type Value } from '@vfd-studio/design/model';
import { createPicture, english, msg, VfdError } from '@vfd-studio/protocol';
import type { ValueSink } from '../src-main/live/source.ts';

export interface RecordingSink extends ValueSink {
  readonly updates: Record<string, Value>[];
  readonly notes: string[];
}

/** A sink with these fields, which keeps what a source gave and told it. */
export function recordingSink(...given: object[]): RecordingSink {
  const fields = given.map((field) => fieldSchema.parse(field));
  const updates: Record<string, Value>[] = [];
  const notes: string[] = [];
  function read([name, value]: [string, unknown]): [string, Value] {
    const field = fields.find((one) => one.name === name);
    if (!field) throw new VfdError('input', msg`The project has no field ${name}.`, '');
    return [name, withValue(field, value).sample];
  }
  return {
    fields,
    updates,
    notes,
    set: (values) => void updates.push(Object.fromEntries(Object.entries(values).map(read))),
    values: () => Object.fromEntries(updates.flatMap((update) => Object.entries(update))),
    picture: () => createPicture(140, 16),
    note: (words) => void notes.push(english(words)),
  };
}
