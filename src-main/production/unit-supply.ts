import { isDeepStrictEqual } from 'node:util';
import { inputError, type FieldSources, type FieldSupply, type LogEntry } from '@vfd-studio/api';
import type { FieldValues } from '@vfd-studio/design/model';
import { counterFrom, counterValue } from '@vfd-studio/design/output';
import { msg } from '@vfd-studio/protocol';
import { readUnitTable } from './unit-fields/unit-table.ts';

/** Gives each unit its field values. It keeps no count of its own: the log says which are taken, even after a crash. */
export interface UnitSupply {
  look(given: readonly LogEntry[]): FieldSupply;
  take(given: readonly LogEntry[], count: number): FieldValues[];
  /** Whether `take` would still give these. */
  isFree(given: readonly LogEntry[], values: readonly FieldValues[]): boolean;
}

const keyOf = (values: FieldValues, names: readonly string[]): string =>
  JSON.stringify(names.map((name) => values[name]?.normalize()));

function refuseStrayNames(names: readonly string[], fieldNames: readonly string[]): void {
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice !== undefined)
    throw inputError(msg`{${twice}} has more than one source.`, msg`Give it only one.`);
  const unknown = names.find((name) => !fieldNames.includes(name));
  if (unknown === undefined) return;
  const known = fieldNames.map((name) => `{${name}}`).join(', ');
  throw inputError(
    msg`The job has no field {${unknown}}.`,
    known ? msg`Its fields are ${known}.` : msg`It takes none.`,
  );
}

function refuseRepeatedRows(name: string, rows: readonly FieldValues[], columns: readonly string[]): void {
  const keys = new Set<string>();
  for (const row of rows) {
    if (keys.size < keys.add(keyOf(row, columns)).size) continue;
    const values = columns.map((column) => row[column]).join(', ');
    throw inputError(msg`${name} gives two units the same values: ${values}.`, msg`Remove one of the rows.`);
  }
}

/** Where a counter tells units apart, a table's rows may repeat, and each unit uses up one of them. */
function rowsLeft(
  rows: readonly FieldValues[],
  columns: readonly string[],
  given: readonly LogEntry[],
): FieldValues[] {
  const uses = new Map<string, number>();
  for (const fields of new Map(given.map((entry) => [entry.unit, entry.fields])).values()) {
    const key = keyOf(fields, columns);
    uses.set(key, (uses.get(key) ?? 0) + 1);
  }
  return rows.filter((row) => {
    const key = keyOf(row, columns);
    const count = uses.get(key) ?? 0;
    uses.set(key, count - 1);
    return count <= 0;
  });
}

function freeCounts(name: string, first: string, given: readonly LogEntry[], count: number): string[] {
  const taken = new Set(given.map(({ fields }) => fields[name]));
  const counter = counterFrom(first);
  const free: string[] = [];
  for (let step = 0; free.length < count; step++) {
    const value = counterValue(counter, step);
    if (!taken.has(value)) free.push(value);
  }
  return free;
}

export function createSupply(
  fieldNames: readonly string[],
  { fixed = {}, counters = {}, table }: FieldSources,
): UnitSupply {
  const named = [...Object.keys(fixed), ...Object.keys(counters)];
  refuseStrayNames(named, fieldNames);
  const columns = fieldNames.filter((name) => !named.includes(name));
  if (table && columns.length === 0) {
    throw inputError(
      msg`No field is left for ${table.name} to fill.`,
      msg`Leave out the table, or another source.`,
    );
  }
  const rows = table && readUnitTable(table, columns).units.map(({ values }) => values);
  if (table && rows && Object.keys(counters).length === 0) refuseRepeatedRows(table.name, rows, columns);

  function next(given: readonly LogEntry[], count: number, left?: readonly FieldValues[]): FieldValues[] {
    const counts = Object.entries(counters).map(
      ([name, first]) => [name, freeCounts(name, first, given, count)] as const,
    );
    return Array.from({ length: count }, (_, index) => ({
      ...fixed,
      ...left?.[index],
      ...Object.fromEntries(counts.map(([name, values]) => [name, values[index] ?? ''])),
    }));
  }

  return {
    look(given) {
      const left = rows && rowsLeft(rows, columns, given);
      const [values = null] = left?.length === 0 ? [] : next(given, 1, left);
      return { next: values, rowsLeft: left?.length };
    },
    take(given, count) {
      const left = rows && rowsLeft(rows, columns, given);
      if (table && left && left.length < count) {
        throw inputError(
          left.length === 0
            ? msg`${table.name} has run out of rows: the log shows that each was given to a unit.`
            : msg`${table.name} has rows left for only ${left.length} of these ${count} units.`,
          msg`Add rows or flash fewer units. A unit that failed keeps its row: retry it.`,
        );
      }
      return next(given, count, left);
    },
    isFree: (given, values) =>
      isDeepStrictEqual(next(given, values.length, rows && rowsLeft(rows, columns, given)), values),
  };
}
