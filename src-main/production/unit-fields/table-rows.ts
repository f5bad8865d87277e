import { inputError } from '@vfd-studio/api';
import { msg, type VfdError } from '@vfd-studio/protocol';
import { CsvError, parse } from 'csv-parse/sync';

export type Cells = readonly string[];

/** Rows as a spreadsheet numbers them, from index 0, up to the first that cannot be read. */
export interface SplitTable {
  readonly delimiter: string;
  readonly rows: readonly Cells[];
  readonly fault?: VfdError;
}

const DELIMITERS = [',', ';', '\t', '|'];
/** The rows of a whole Excel sheet, since Excel may save its empty rows too. */
const MAX_ROWS = 1_048_576;

/** A spreadsheet's name for a column: A for 0, AA for 26. */
export const columnName = (index: number): string =>
  (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

function split(text: string, delimiter: string, name: string): SplitTable {
  const rows: Cells[] = [];
  try {
    parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      // An inch mark, as in 7" panel, is often typed with no quotes around its cell.
      relax_quotes: true,
      trim: true,
      on_record: (cells: string[]) => {
        rows.push(cells.map((cell) => cell.trim().normalize()));
        return null;
      },
    });
    return { delimiter, rows };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const column = typeof error.column === 'number' ? msg`, column ${columnName(error.column)}` : '';
    const message = msg`${name}, row ${rows.length + 1}${column}: a quotation mark is not closed at the cell's end.`;
    const remedy = msg`Close it, or save the file again from the spreadsheet.`;
    return { delimiter, rows, fault: inputError(message, remedy) };
  }
}

function checkRowCount(text: string, name: string): void {
  const lineEnds = /\r\n?|\n/g;
  for (let rows = 1; lineEnds.test(text); rows++) {
    if (rows <= MAX_ROWS) continue;
    throw inputError(msg`${name} has more than ${MAX_ROWS} rows.`, msg`Divide it into several files.`);
  }
}

/** The rows as split by each possible delimiter. Excel's `sep=` line names the only one, and is not a row. */
export function splitTable(text: string, name: string): SplitTable[] {
  checkRowCount(text, name);
  const [line, declared] = /^"?sep=(.)"?[,;\t ]*(?:\r\n|\r|\n)/i.exec(text) ?? [];
  if (line && declared) return [split(text.slice(line.length), declared, name)];
  return DELIMITERS.filter((delimiter) => delimiter === ',' || text.includes(delimiter)).map((delimiter) =>
    split(text, delimiter, name),
  );
}
