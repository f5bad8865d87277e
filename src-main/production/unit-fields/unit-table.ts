import { inputError, type UnitTableFile } from '@vfd-studio/api';
import type { Field } from '@vfd-studio/design/model';
import { msg, type Words } from '@vfd-studio/protocol';
import { checkInputSize } from '../../system/disk.ts';
import { firstFew } from './row-faults.ts';
import { columnName, type Cells, type Sheet } from './sheet.ts';
import { splitTable } from './table-rows.ts';
import { decodeTable, type TableEncoding, type TableText } from './table-text.ts';
import { readUnits, type Layout, type UnitRow } from './unit-rows.ts';
import { readWorkbook } from './workbook/workbook.ts';

export interface UnitTable {
  /** The file's name, and the sheet's in a workbook of several. */
  readonly name: Words;
  /** The job's fields that the table has a column for. */
  readonly fields: readonly string[];
  readonly units: readonly UnitRow[];
  /** Which rows were skipped as totals or notes. */
  readonly notes: readonly Words[];
  readonly encoding: TableText['encoding'];
}

export interface UnitTableOptions {
  /** Fields that need no column, since they can come from elsewhere. */
  readonly optional?: readonly string[];
  /** Fields of which no value may stand in two rows. */
  readonly unique?: readonly string[];
  /** The fields that are not text. */
  readonly typed?: readonly Field[];
  readonly encoding?: TableEncoding;
}

interface Header {
  readonly table: Sheet;
  readonly index: number;
  readonly cells: Cells;
  readonly fields: readonly string[];
}

const MAX_MEGABYTES = 16;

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
function findHeader(tables: readonly Sheet[], names: readonly string[]): Header | undefined {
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

/** The header of the one sheet in sight that names the most fields and has rows below them. */
function findSheet(sheets: readonly Sheet[], names: readonly string[]): Header | undefined {
  const headers = sheets.flatMap((sheet) => findHeader([sheet], names) ?? []);
  const filled = headers.filter(({ table, index }) => table.rows.length > index + 1);
  const most = Math.max(...new Set(filled.map(({ fields }) => fields.length)));
  const best = filled.filter(({ fields }) => fields.length === most);
  const shown = best.filter(({ table }) => !table.isHidden);
  if (shown.length > 1) {
    throw inputError(
      msg`More than one sheet has units: ${firstFew(shown.map(({ table }) => table.name))}.`,
      msg`Hide or delete all but one, or save that one as "CSV UTF-8".`,
    );
  }
  if (best[0] && shown.length === 0)
    throw inputError(
      msg`${best[0].table.name} has the units, but is hidden.`,
      msg`Show the sheet, and save.`,
    );
  return shown[0] ?? headers[0];
}

function layoutOf(
  { table, index, cells, fields }: Header,
  names: readonly string[],
  unique: readonly string[],
): Layout {
  const columns = fields.map((field) => {
    const [column = 0, second] = columnsOf(cells, field, names);
    if (second === undefined) return { field, column, isUnique: unique.includes(field) };
    const both = msg`columns ${columnName(column)} and ${columnName(second)}`;
    throw inputError(
      msg`${table.name}, row ${index + 1}: ${both} are both {${field}}.`,
      msg`Rename one of them.`,
    );
  });
  return { sheet: table, headerIndex: index, headings: cells, columns };
}

/** Reads a CSV or .xlsx file with a row for each unit. Its header is the row that names the job's fields. */
export function readUnitTable(
  { name, bytes, trailingRows }: UnitTableFile,
  fieldNames: readonly string[],
  options: UnitTableOptions = {},
): UnitTable {
  checkInputSize(name, bytes.length, MAX_MEGABYTES);
  if (fieldNames.length === 0) {
    throw inputError(msg`The job has no fields for ${name} to fill.`, msg`Flash it without a table.`);
  }
  const sheets = readWorkbook(bytes, name);
  const decoded = sheets ? undefined : decodeTable(bytes, name, options.encoding);
  const tables = decoded ? splitTable(decoded.text, name) : [];
  const header = sheets ? findSheet(sheets, fieldNames) : findHeader(tables, fieldNames);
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
    const message = msg`${header.table.name}, row ${header.index + 1}: there is no column for ${braced(missing)}.`;
    throw inputError(message, msg`Add or rename a column. The headings are: ${header.cells.join(', ')}.`);
  }
  const { units, notes } = readUnits(
    { ...layoutOf(header, fieldNames, options.unique ?? []), typed: options.typed },
    trailingRows,
  );
  if (units.length === 0) {
    throw inputError(
      msg`${name} has no units below its header in row ${header.index + 1}.`,
      msg`Add a row for each unit.`,
    );
  }
  return {
    name: header.table.name,
    fields: header.fields,
    units,
    notes,
    encoding: decoded?.encoding ?? 'unicode',
  };
}
