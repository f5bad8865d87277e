import { inputError, type FieldSources, type FieldSupply } from '@vfd-studio/api';
import { findField, type Field, type FieldValues } from '@vfd-studio/design/model';
import { counterFrom, counterValue, type Counter } from '@vfd-studio/design/output';
import { msg, type Words } from '@vfd-studio/protocol';
import type { Attempt, Given } from './ledger.ts';
import { judgeTable } from './unit-fields/judge-table.ts';
import { readUnitTable } from './unit-fields/unit-table.ts';
import { keyOf } from './value-keys.ts';

/** Fields whose values, taken together, may go to one unit only. */
export type UniqueSet = readonly string[];

/** Gives each unit its field values. It keeps no count of its own: the log says which are taken, even after a crash. */
export interface UnitSupply {
  /** Throws if any row of the table fails the check. */
  judge(check: (fields: FieldValues) => void): void;
  look(given: Given): FieldSupply;
  take(given: Given, count: number, scanned?: FieldValues): FieldValues[];
  refuseUnscanned(scanned?: FieldValues): void;
  /** Throws if a fixed or scanned value that is unique has gone out, or would go to several of these units. */
  refuseUsed(given: Given, values: readonly FieldValues[]): void;
  /** Whether a logged unit came early enough to keep its values. */
  keeps(given: Given, unit: Attempt): boolean;
  /** What is unique for a new unit, or for a retry of one that was started with `recorded`. */
  uniqueSets(recorded?: readonly UniqueSet[]): UniqueSet[];
}

const MAX_NOTES = 5;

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

function refuseRepeatedRows(
  name: string,
  rows: readonly FieldValues[],
  columns: readonly string[],
  typed: readonly Field[],
): void {
  const keys = new Set<string>();
  for (const row of rows) {
    if (keys.size < keys.add(keyOf(row, columns, typed)).size) continue;
    const values = columns.map((column) => row[column]).join(', ');
    throw inputError(msg`${name} gives two units the same values: ${values}.`, msg`Remove one of the rows.`);
  }
}

function countReaches(counter: Counter, value: string, isNumber: boolean): boolean {
  const { prefix, start, digits, suffix = '' } = counter;
  if (isNumber) return value !== '' && Math.round(Number(value)) >= start;
  if (!value.startsWith(prefix) || !value.endsWith(suffix)) return false;
  const number = value.slice(prefix.length, value.length - suffix.length);
  return Number(number) >= start && number === String(parseInt(number)).padStart(digits, '0');
}

export function createSupply(
  fieldNames: readonly string[],
  sources: FieldSources,
  uniqueNames: readonly string[] = [],
  optionalNames: readonly string[] = [],
  typed: readonly Field[] = [],
): UnitSupply {
  const { fixed = {}, counters = {}, scanned: scannedNames = [], table: file, otherJobs } = sources;
  const marks = new Map(Object.entries(sources.unique ?? {}));
  const counted = Object.keys(counters);
  const named = [...Object.keys(fixed), ...counted, ...scannedNames];
  refuseStrayNames(named, [...new Set([...fieldNames, ...optionalNames])]);
  refuseStrayNames([...marks.keys()], fieldNames);
  const isTyped = (name: string): boolean => typed.some((field) => field.name === name);
  for (const [name, first] of Object.entries(counters)) {
    // Any other count, such as 0.1, 0.2 … 0.10, could show the same few values for ever.
    const isNumber = findField({ fields: typed }, name)?.type === 'number';
    if (isTyped(name) && !(isNumber && /^\d+$/.test(first.trim())))
      throw inputError(
        msg`{${name}} cannot count from "${first}".`,
        msg`Count a number field from a whole number, or make it a text field.`,
      );
  }
  const unique = fieldNames.filter(
    (name) => marks.get(name) ?? (counted.includes(name) || uniqueNames.includes(name)),
  );
  const unnamed = fieldNames.filter((name) => !named.includes(name));
  const uniqueColumns = unnamed.filter((name) => unique.includes(name));
  const unfilled = uniqueColumns.find((name) => optionalNames.includes(name));
  if (unfilled !== undefined && !file)
    throw inputError(
      msg`{${unfilled}} is unique, so its sample cannot go to every unit.`,
      msg`Give it a source, or mark the field as not unique.`,
    );
  if (file && unnamed.length === 0) {
    throw inputError(
      msg`No field is left for ${file.name} to fill.`,
      msg`Leave out the table, or another source.`,
    );
  }
  const optional = optionalNames.filter((name) => !unique.includes(name));
  const table = file && readUnitTable(file, unnamed, { unique: uniqueColumns, optional, typed });
  const columns = unnamed.filter((name) => table?.fields.includes(name) ?? true);
  const rows = table?.units.map(({ values }) => values) ?? [];
  // Where nothing else tells units apart, the whole row does.
  const rowIsUnique =
    file && counted.length + unique.length === 0 && !uniqueNames.some((name) => marks.has(name));
  if (rowIsUnique) refuseRepeatedRows(file.name, rows, columns, typed);
  const carriesOn = otherJobs === 'carry-on';

  const holderOf = (
    given: Given,
    name: string,
    values: FieldValues,
    carryOn = carriesOn,
  ): Attempt | undefined => given.holders([name], values, carryOn && unique.includes(name))[0];

  /** Equal rows each serve one unit. A row that no unit got is passed over if a unique value of it has gone out. */
  function rowsLeft(given: Given, carryOn: boolean): { left: FieldValues[]; notes: Words[] } {
    const seen = new Map<string, number>();
    const notes: Words[] = [];
    const left = rows.filter((row) => {
      const key = keyOf(row, columns, typed);
      const before = seen.get(key) ?? 0;
      seen.set(key, before + 1);
      if (before < given.holders(columns, row).length) return false;
      return uniqueColumns.every((name) => {
        const holder = holderOf(given, name, row, carryOn);
        if (!holder) return true;
        const [value, had] = [
          row[name] ?? '',
          columns.map((column) => holder.fields[column] ?? '').join(', '),
        ];
        notes.push(
          msg`The row with {${name}} ${value} is passed over: unit ${holder.unit} of "${holder.job}" got that value, as ${had}.`,
        );
        return false;
      });
    });
    const more = notes.splice(MAX_NOTES).length;
    return {
      left,
      notes: more > 0 ? [...notes, msg`More rows passed over for the same reason: ${more}.`] : notes,
    };
  }

  function freeCounts(given: Given, name: string, count: number, carryOn: boolean): string[] {
    const first = counters[name] ?? '';
    const counter = counterFrom(first);
    const [names, anyJob] = [[name], carryOn && unique.includes(name)];
    const key = JSON.stringify([name, first, anyJob]);
    const free: string[] = [];
    for (let step = given.stepsTaken.get(key) ?? 0; free.length < count; step++) {
      const value = counterValue(counter, step);
      if (given.isHeld(names, { [name]: value }, anyJob)) continue;
      if (free.push(value) === 1) given.stepsTaken.set(key, step);
    }
    return free;
  }

  function next(given: Given, count: number, left: readonly FieldValues[], carryOn: boolean): FieldValues[] {
    const counts = counted.map((name) => [name, freeCounts(given, name, count, carryOn)] as const);
    return Array.from({ length: count }, (_, index) => ({
      ...fixed,
      ...left[index],
      ...Object.fromEntries(counts.map(([name, values]) => [name, values[index] ?? ''])),
    }));
  }

  const firstOf = (given: Given, left: readonly FieldValues[], carryOn: boolean): FieldValues | null =>
    table && left.length === 0 ? null : (next(given, 1, left, carryOn)[0] ?? null);

  function findClash(given: Given, left: readonly FieldValues[]): FieldSupply['clash'] {
    const others = given.ofOtherJobs();
    for (const field of unique) {
      const first = counted.includes(field) ? counters[field] : undefined;
      const counter = first === undefined ? undefined : counterFrom(keyOf(counters, [field], []));
      const listed = new Set(
        [fixed, ...left].filter((row) => field in row).map((row) => keyOf(row, [field], typed)),
      );
      const other = others.find(({ fields }) => {
        const isAhead = counter
          ? countReaches(counter, keyOf(fields, [field], []), isTyped(field))
          : listed.has(keyOf(fields, [field], typed));
        return isAhead && !holderOf(given, field, fields);
      });
      if (!other) continue;
      const carryOn = firstOf(given, rowsLeft(given, true).left, true);
      return { job: other.job, field, value: other.fields[field] ?? '', carryOn };
    }
    return undefined;
  }

  return {
    judge(check) {
      if (table) judgeTable(table, check, { ...fixed, ...counters });
    },
    look(given) {
      const { left, notes: passedOver } = rowsLeft(given, carriesOn);
      const notes = [...(table?.notes ?? []), ...passedOver];
      const values = firstOf(given, left, carriesOn);
      const clash = values && !otherJobs ? findClash(given, left) : undefined;
      return {
        next: values,
        rowsLeft: table && left.length,
        ...(notes.length > 0 && { notes }),
        ...(clash && { clash }),
      };
    },
    take(given, count, scanned = {}) {
      const { left, notes } = rowsLeft(given, carriesOn);
      if (file && left.length < count) {
        throw inputError(
          left.length > 0
            ? msg`${file.name} has rows left for only ${left.length} of these ${count} units.`
            : notes[0]
              ? msg`${file.name} has run out of rows. ${notes[0]}`
              : msg`${file.name} has run out of rows: the log shows that each was given to a unit.`,
          msg`Add rows or flash fewer units. A unit that failed keeps its row: retry it.`,
        );
      }
      const scans = Object.entries(scanned).map(([name, value]) => [name, value.trim()] as const);
      const stray = scans.find(([name]) => !scannedNames.includes(name));
      if (stray)
        throw inputError(
          msg`{${stray[0]}} is not a scanned field.`,
          msg`Change its source, or leave it out.`,
        );
      return next(given, count, left, carriesOn).map((values) => ({
        ...values,
        ...Object.fromEntries(scans),
      }));
    },
    refuseUnscanned(scanned = {}) {
      const name = scannedNames.find((each) => !scanned[each]?.trim());
      if (name !== undefined)
        throw inputError(
          msg`{${name}} has not been scanned.`,
          msg`Scan or type it for each unit, or change its source.`,
        );
    },
    refuseUsed(given, [values = {}, ...more]) {
      for (const name of unique.filter((each) => named.includes(each) && !counted.includes(each))) {
        const [value, holder] = [values[name] ?? '', holderOf(given, name, values)];
        if (holder) {
          throw inputError(
            msg`{${name}} ${value} has gone to unit ${holder.unit} of "${holder.job}".`,
            msg`Give another value, flash that unit again, or mark the field as not unique.`,
          );
        }
        if (more.length > 0) {
          throw inputError(
            msg`{${name}} ${value} would go to ${more.length + 1} units.`,
            msg`Flash one unit at a time, or mark the field as not unique.`,
          );
        }
      }
    },
    keeps(given, unit) {
      const { fields } = unit;
      if (
        ![...unique, ...counted].every((name) => holderOf(given, name, fields) === unit || !(name in fields))
      )
        return false;
      const key = keyOf(fields, columns, typed);
      return (
        !table ||
        given.holders(columns, fields).indexOf(unit) <
          rows.filter((row) => keyOf(row, columns, typed) === key).length
      );
    },
    uniqueSets(recorded) {
      if (!recorded) return rowIsUnique ? [columns] : unique.map((name) => [name]);
      const marked = [...marks].filter(([, isUnique]) => isUnique).map(([name]) => [name]);
      return [...recorded.filter((names) => !names.every((name) => marks.has(name))), ...marked];
    },
  };
}
