import { trailingRowsError, type UnitTableFile } from '@vfd-studio/api';
import type { Field, FieldValues } from '@vfd-studio/design/model';
import { msg, type Words } from '@vfd-studio/protocol';
import { keyOf } from '../value-keys.ts';
import { exponentTest, isErrorValue } from './lost-values.ts';
import { firstFew, RowFaults } from './row-faults.ts';
import { columnName, type CellFacts, type Cells, type Sheet } from './sheet.ts';
import { findTrailingRows, type BodyRow } from './trailing-rows.ts';

export interface UnitRow {
  /** As the spreadsheet numbers it. */
  readonly row: number;
  readonly values: FieldValues;
}

/** Where a table's values stand. */
export interface Layout {
  readonly sheet: Sheet;
  readonly headerIndex: number;
  readonly headings: Cells;
  readonly columns: readonly {
    readonly field: string;
    readonly column: number;
    readonly isUnique: boolean;
  }[];
  /** The fields that are not text. */
  readonly typed?: readonly Field[];
}

type Fault = readonly [message: Words, remedy: Words];

/** ="007" is how programs keep Excel from taking text for a number. */
const STATED_TEXT = /^="([^"]*)"$/;
const QUOTED_LENGTH = 40;

const quoted = (text: string): string =>
  text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;

function bodyOf({ sheet, headerIndex, headings, columns }: Layout): BodyRow[] {
  const isEmpty = (cells: Cells = []): boolean => cells.every((cell) => cell === '');
  return sheet.rows.flatMap((cells, index) => {
    const isHeaderAgain = columns.every(({ column }) => cells[column] === headings[column]);
    if (index <= headerIndex || isHeaderAgain || isEmpty(cells)) return [];
    const values = columns.map(({ column }) => (cells[column] ?? '').replace(STATED_TEXT, '$1'));
    return { index, cells, values, isAfterGap: isEmpty(sheet.rows[index - 1]) };
  });
}

function lossOf(field: string, value: string, facts: CellFacts, isExponent: boolean): Fault | undefined {
  const { fault, isText = false } = facts;
  const asText = msg`Format the column as text, enter the value again, and save.`;
  const saved = (): Words => msg`the spreadsheet saved "${quoted(value)}" in place of {${field}}.`;
  if (fault === 'uncalculated')
    return [
      msg`the formula for {${field}} has no saved result.`,
      msg`Open the file in a spreadsheet, and save it.`,
    ];
  if (fault === 'rounded')
    return [msg`{${field}} is a number of more than the 15 digits that a spreadsheet keeps.`, asText];
  if (fault === 'format') return [msg`{${field}} has a number format that cannot be read.`, asText];
  if (fault === 'error' || isErrorValue(value, isText))
    return [saved(), msg`Mend the cell in the spreadsheet, and save.`];
  if (isText || !isExponent) return undefined;
  return [
    saved(),
    msg`${asText} If such a value is meant, write it as ="12E4" in a CSV file, or as text in an .xlsx file.`,
  ];
}

function textFaultOf(field: string, value: string): Fault | undefined {
  if (value.trim() === '') return [msg`{${field}} is empty.`, msg`Fill it in, or delete the row.`];
  if (!/[\p{Cc}\p{Zl}\p{Zp}]/u.test(value)) return undefined;
  return [msg`{${field}} holds a line break or a control character.`, msg`Give one line of plain text.`];
}

/** Judges every row, and gives the units and a note on the rows that were skipped. */
export function readUnits(
  layout: Layout,
  trailingRows: UnitTableFile['trailingRows'],
): { units: UnitRow[]; notes: Words[] } {
  const { sheet, headings, typed = [] } = layout;
  const body = bodyOf(layout);
  const columns = layout.columns.map((column, at) => ({
    ...column,
    isExponent: exponentTest(body.map(({ values }) => values[at] ?? '')),
    firstRows: new Map<string, number>(),
  }));
  const lossesOf = ({ index, cells, values }: BodyRow): (Fault | undefined)[] =>
    columns.map(({ field, column, isExponent }, at) => {
      const value = values[at] ?? '';
      const facts = sheet.facts?.[index]?.[column] ?? { isText: value !== cells[column] };
      return facts.isTotal && trailing.has(index)
        ? undefined
        : lossOf(field, value, facts, isExponent(value));
    });

  const serials = columns.flatMap(({ field, isUnique }, at) =>
    isUnique || /^serial$/i.test(field) ? at : [],
  );
  const suspects = trailingRows === 'flash' ? [] : [...findTrailingRows(body, serials, sheet)];
  const trailing = new Set(suspects.map(({ index }) => index));
  // A serial that the spreadsheet lost is unlike the others too, but it is no note.
  const skipped = new Set(suspects.filter((row) => !serials.some((at) => lossesOf(row)[at])));

  const faults = new RowFaults();
  const units: UnitRow[] = [];
  for (const line of body) {
    if (skipped.has(line)) continue;
    const { index, cells, values } = line;
    const row = index + 1;
    const refuse = (column: number, [what, remedy]: Fault): void => {
      faults.add({ row, message: msg`row ${row}, column ${columnName(column)}: ${what}`, remedy });
    };
    if (sheet.hiddenRows?.has(index)) {
      const remedy = msg`Show the row to flash it, or delete it. A filter hides rows too.`;
      faults.add({ row, message: msg`row ${row} is hidden.`, remedy });
    }
    const stray = cells.findIndex((cell, column) => column >= headings.length && cell !== '');
    if (sheet.delimiter && stray >= 0) {
      refuse(stray, [
        msg`"${quoted(cells[stray] ?? '')}" lies beyond the last heading.`,
        msg`Give the column a heading, or put quotes around a value that holds "${sheet.delimiter}".`,
      ]);
    }
    const losses = lossesOf(line);
    for (const [at, { field, column, isUnique, firstRows }] of columns.entries()) {
      const value = values[at] ?? '';
      const fault = losses[at] ?? textFaultOf(field, value);
      const key = isUnique ? keyOf({ [field]: value }, [field], typed) : '';
      const first = firstRows.get(key);
      if (fault) refuse(column, fault);
      else if (first) {
        refuse(column, [
          msg`{${field}} is "${quoted(value)}", as in row ${first}.`,
          msg`Give each unit its own {${field}}, or say that the field need not be unique.`,
        ]);
      } else if (isUnique) firstRows.set(key, row);
    }
    units.push({
      row,
      values: Object.fromEntries(columns.map(({ field }, at) => [field, values[at] ?? ''])),
    });
  }
  faults.throwIfAny(sheet.name);

  if (skipped.size === 0) return { units, notes: [] };
  const named = firstFew(
    [...skipped].map(
      ({ index, cells }) => msg`row ${index + 1} ("${quoted(cells.filter(Boolean).join(' '))}")`,
    ),
  );
  if (!trailingRows) throw trailingRowsError(sheet.name, named);
  return { units, notes: [msg`Skipped in ${sheet.name}: ${named}.`] };
}
