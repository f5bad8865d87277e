import { msg, VfdError } from '@vfd-studio/protocol';
import { allFields } from '../../compile/field-values.ts';
import { MAX_POINTS, type Field, type Value } from '../../model/field-schema.ts';
import { quoteValue, shownValue, withValue } from '../../model/field-value.ts';
import type { Project } from '../../model/schema.ts';

interface Entry {
  readonly field: Field;
  readonly setMs: number;
  /** Until the first value comes, a number's past is the designer's. */
  readonly isSample?: boolean;
}

/** The present values of a project's fields. It has no timer: times are the caller's, from 0 at the start. */
export class LiveValues {
  readonly #entries: Map<string, Entry>;
  #fields?: readonly Field[];
  #changedMs = 0;

  constructor(project: Project) {
    this.#entries = new Map(
      allFields(project).map((field) => [field.name, { field, setMs: 0, isSample: true }]),
    );
  }

  get values(): Record<string, Value> {
    return Object.fromEntries(Array.from(this.#entries, ([name, { field }]) => [name, field.sample]));
  }

  /** Takes all of them, as text or from JSON, or refuses one and takes none. Each number is a new point of its graph. */
  set(values: Readonly<Record<string, unknown>>, ms: number): void {
    const fields = Object.entries(values).map(([name, given]) => {
      const { field: before, isSample } = this.#entry(name);
      const field = withValue(before, given);
      if (field.type !== 'number' || before.type !== 'number' || isSample) return field;
      return { ...field, past: [...before.past, before.sample].slice(1 - MAX_POINTS) };
    });
    for (const field of fields) {
      const entry = this.#entry(field.name);
      const wasStale = entry.field.isStale || ms >= staleAtMs(entry);
      if (wasStale || contentOf(field) !== contentOf(entry.field)) this.#changedMs = ms;
      this.#entries.set(field.name, { field, setMs: ms });
    }
    this.#fields = undefined;
  }

  /** To draw with, in place of the project's. The list keeps its object until something changes. */
  fieldsAt(ms: number): readonly Field[] {
    for (const [name, entry] of this.#entries) {
      if (ms < staleAtMs(entry)) continue;
      this.#entries.set(name, { ...entry, field: { ...entry.field, isStale: true } });
      this.#fields = undefined;
    }
    return (this.#fields ??= Array.from(this.#entries.values(), ({ field }) => field));
  }

  /** When a value last became another, or came back from being stale. */
  get changedMs(): number {
    return this.#changedMs;
  }

  /** When the next value goes stale, or Infinity. */
  get nextStaleMs(): number {
    return Math.min(...Array.from(this.#entries.values(), staleAtMs));
  }

  #entry(name: string): Entry {
    const entry = this.#entries.get(name);
    if (entry) return entry;
    const known = [...this.#entries.keys()].join(', ');
    const remedy = known
      ? msg`Its fields are ${known}.`
      : msg`Type a name in braces into a text to make one.`;
    throw new VfdError('input', msg`The project has no field ${quoteValue(name)}.`, remedy);
  }
}

/** Numbers that differ only beyond their last decimal are the same. */
const contentOf = (field: Field): Value => (field.type === 'switch' ? field.sample : shownValue(field));

const staleAtMs = ({ field, setMs }: Entry): number =>
  field.isStale ? Infinity : setMs + (field.staleMs ?? Infinity);
