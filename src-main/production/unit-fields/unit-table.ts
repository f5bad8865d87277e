import type { FieldValues } from '@vfd-studio/design/model';
import { inputError, type UnitTableFile } from '@vfd-studio/api';
import { Message, msg, type Words } from '@vfd-studio/protocol';
import { checkInputSize } from '../../system/disk.ts';
import { columnName, splitTable, type Cells, type SplitTable } from './table-rows.ts';
import { decodeTable, type TableEncoding, type TableText } from './table-text.ts';

export interface UnitRow {
  /** As the spreadsheet numbers it. */
  readonly row: number;
  readonly values: FieldValues;
}

export interface UnitTable {
  /** The file's name, and the sheet's in a workbook of several. */
  readonly name: Words;
  /** The job's fields that the table has a column for. */
  readonly fields: readonly string[];
  readonly units: readonly UnitRow[];
  readonly encoding: TableText['encoding'];
}

export interface UnitTableOptions {
  /** Fields that need no column, since they can come from elsewhere. */
  readonly optional?: readonly string[];
  /** Fields of which no value may stand in two rows. */
  readonly unique?: readonly string[];
  readonly encoding?: TableEncoding;
}

interface Header {
  readonly table: SplitTable;
  readonly index: number;
  readonly cells: Cells;
  readonly fields: readonly string[];
}

const MAX_MEGABYTES = 16;

/** What a spreadsheet saves in place of a value that it has lost. */
const LOST_VALUE = /^(#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!)|#{4,}|\d([.,]\d+)?E\+\d\d)$/;

const braced = (names: readonly string[]): string => names.map((name) => `{${name}}`).join(', ');
const keyOf = (heading: string): string =>
  heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_{}\p{Cf}-]/gu, '');

/** The columns headed by a field's exact name, or else by that name in any case and spacing. */
function columnsOf(cells: Cells, field: string, names: readonly string[]): number[] {
  const where = (matches: (cell: string) => boolean): number[] =>
    cells.flatMap((cell, column) => (cell !== '' && matches(cell) ? column : []));
  const exact = where((cell) => cell === field);
  return exact.length > 0 ? exact : where((cell) => keyOf(cell) === keyOf(field) && !names.includes(cell));
}

/** The first row that names the most fields. A title that is a field's name is narrower than the header. */
function findHeader(tables: readonly SplitTable[], names: readonly string[]): Header | undefined {
  const keys = new Set(names.map(keyOf));
  const width = (cells: Cells): number => cells.filter((cell) => cell !== '').length;
  let best: Header | undefined;
  for (const table of tables) {
    for (const [index, cells] of table.rows.entries()) {
      if (!cells.some((cell) => keys.has(keyOf(cell)))) continue;
      const fields = names.filter((field) => columnsOf(cells, field, names).length > 0);
      const lead = fields.length - (best?.fields.length ?? 0);
      const belowTitle =
        lead === 0 && best && width(best.cells) === 1 && cells.length > 1 && width(cells) > 1;
      if (lead > 0 || belowTitle) best = { table, index, cells, fields };
    }
  }
  return best;
}

function readUnits(
  { table, index, cells: headings, fields }: Header,
  name: string,
  names: readonly string[],
): UnitRow[] {
  const columns = fields.map((field) => {
    const [column = 0, second] = columnsOf(headings, field, names);
    if (second === undefined) return { field, column };
    const both = msg`columns ${columnName(column)} and ${columnName(second)}`;
    throw inputError(msg`${name}, row ${index + 1}: ${both} are both {${field}}.`, msg`Rename one of them.`);
  });
  return table.rows.flatMap((cells, at) => {
    const isHeaderAgain = columns.every(({ column }) => cells[column] === headings[column]);
    if (at <= index || isHeaderAgain || cells.every((cell) => cell === '')) return [];
    const place = (column: number): Message => msg`${name}, row ${at + 1}, column ${columnName(column)}`;
    const stray = cells.findIndex((cell, column) => column >= headings.length && cell !== '');
    if (stray >= 0) {
      const remedy = msg`Give the column a heading, or put quotes around a value that holds "${table.delimiter}".`;
      throw inputError(msg`${place(stray)}: "${cells[stray] ?? ''}" lies beyond the last heading.`, remedy);
    }
    const values = columns.map(({ field, column }): [string, string] => {
      // ="007" is how programs keep Excel from dropping the zeros.
      const value = (cells[column] ?? '').replace(/^="([^"]*)"$/, '$1');
      if (value === '')
        throw inputError(msg`${place(column)}: {${field}} is empty.`, msg`Fill it in, or delete the row.`);
      if (/[\p{Cc}\p{Zl}\p{Zp}]/u.test(value)) {
        const message = msg`${place(column)}: {${field}} holds a line break or a control character.`;
        throw inputError(message, msg`Give one line of plain text.`);
      }
      if (LOST_VALUE.test(value)) {
        const message = msg`${place(column)}: the spreadsheet saved "${value}" in place of {${field}}.`;
        throw inputError(message, msg`Format the column as text, enter the value again, and save.`);
      }
      return [field, value];
    });
    return { row: at + 1, values: Object.fromEntries(values) };
  });
}

/** Reads a CSV file with a row for each unit. Its header is the row that names the job's fields. */
export function readUnitTable(
  { name, bytes }: UnitTableFile,
  fieldNames: readonly string[],
  options: UnitTableOptions = {},
): UnitTable {
  checkInputSize(name, bytes.length, MAX_MEGABYTES);
  if (fieldNames.length === 0) {
    throw inputError(msg`The job has no fields for ${name} to fill.`, msg`Flash it without a table.`);
  }
  const { text, encoding } = decodeTable(bytes, name, options.encoding);
  const tables = splitTable(text, name);
  const header = findHeader(tables, fieldNames);
  const fault = (header?.table ?? tables[0])?.fault;
  if (fault) throw fault;
  if (!header) {
    const remedy = msg`Put a row above the values that names their columns: ${fieldNames.join(', ')}.`;
    throw inputError(msg`No row of ${name} has a heading for ${braced(fieldNames)}.`, remedy);
  }
  const missing = fieldNames.filter(
    (field) => !header.fields.includes(field) && !options.optional?.includes(field),
  );
  if (missing.length > 0) {
    const message = msg`${name}, row ${header.index + 1}: there is no column for ${braced(missing)}.`;
    throw inputError(message, msg`Add or rename a column. The headings are: ${header.cells.join(', ')}.`);
  }
  const units = readUnits(header, name, fieldNames);
  if (units.length === 0) {
    throw inputError(
      msg`${name} has no units below its header in row ${header.index + 1}.`,
      msg`Add a row for each unit.`,
    );
  }
  return { name, fields: header.fields, units, encoding };
}
