import { inputError } from '@vfd-studio/api';
import { msg } from '@vfd-studio/protocol';
import { CsvError, parse } from 'csv-parse/sync';
import { columnName, MAX_ROWS, type Cells, type Sheet } from './sheet.ts';

const DELIMITERS = [',', ';', '\t', '|'];

function split(text: string, delimiter: string, name: string): Sheet {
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
    return { name, delimiter, rows };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const column = typeof error.column === 'number' ? msg`, column ${columnName(error.column)}` : '';
    const message = msg`${name}, row ${rows.length + 1}${column}: a quotation mark is not closed at the cell's end.`;
    const remedy = msg`Close it, or save the file again from the spreadsheet.`;
    return { name, delimiter, rows, fault: inputError(message, remedy) };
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
export function splitTable(text: string, name: string): Sheet[] {
  checkRowCount(text, name);
  const [line, declared] = /^"?sep=(.)"?[,;\t ]*(?:\r\n|\r|\n)/i.exec(text) ?? [];
  if (line && declared) return [split(text.slice(line.length), declared, name)];
  return DELIMITERS.filter((delimiter) => delimiter === ',' || text.includes(delimiter)).map((delimiter) =>
    split(text, delimiter, name),
  );
}
