import { MAX_ROWS, type CellFacts, type Sheet } from '../sheet.ts';
import { displayCell, type Book } from './cell-display.ts';
import { isStringPiece, isTrue, walkXml } from './xml.ts';

/** Counts cells and characters against the workbook's limit, and throws beyond it. */
export type Spend = (amount: number) => void;

interface Grid {
  readonly rows: string[][];
  readonly facts: (CellFacts | undefined)[][];
}

/** Formulas are stored in English, whatever the spreadsheet's language. */
const TOTAL = /\b(SUM|SUBTOTAL|AGGREGATE|COUNT|AVERAGE|ROWS)[A-Z]{0,7}\(/i;

function placeOf(reference: string): { row: number; column: number } {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?([1-9]\d*)$/.exec(reference.toUpperCase()) ?? [];
  if (!letters) throw new RangeError(`${reference} is no cell.`);
  const column = Buffer.from(letters).reduce((sum, letter) => sum * 26 + letter - 64, 0) - 1;
  return { row: Number(digits) - 1, column };
}

/** A cell merged downwards is seen beside each of its rows. What a merge covers is not seen at all. */
function merge({ rows, facts }: Grid, range: string, spend: Spend): void {
  const [from = '', to = from] = range.split(':');
  const [first, last] = [placeOf(from), placeOf(to)];
  const text = rows[first.row]?.[first.column] ?? '';
  for (let row = first.row; row <= last.row && row < rows.length; row++) {
    const cells = rows[row] ?? [];
    spend(1 + cells.length + first.column + text.length);
    cells.fill('', first.column + (row === first.row ? 1 : 0), last.column + 1);
    if (cells.every((cell) => cell === '')) continue;
    while (cells.length < first.column) cells.push('');
    cells[first.column] = text;
    (facts[row] ??= [])[first.column] = facts[first.row]?.[first.column];
  }
}

export function readWorksheet(part: Buffer | undefined, book: Book, spend: Spend): Omit<Sheet, 'name'> {
  const grid: Grid = { rows: [], facts: [] };
  const hiddenRows = new Set<number>();
  /** A formula that was filled down is stored once, and the other cells give its index. */
  const sharedTotals = new Set<string>();
  let cells: string[] = [];
  let facts: (CellFacts | undefined)[] = [];
  let [row, column] = [0, 0];
  let value: string | undefined;
  let formula: 'total' | 'other' | undefined;

  walkXml(part, (name, attributes, text, parents) => {
    if (name === 'mergeCell') merge(grid, attributes.ref ?? '', spend);
    if (parents[1] !== 'sheetData') return;
    if (name === 'v') value ??= text;
    else if (isStringPiece(name, parents)) value = (value ?? '') + text;
    else if (name === 'f') {
      const { si = '' } = attributes;
      if (si && TOTAL.test(text)) sharedTotals.add(si);
      formula = TOTAL.test(text) || sharedTotals.has(si) ? 'total' : 'other';
    } else if (name === 'c') {
      const { r, t: type = 'n', s = '0' } = attributes;
      if (r) ({ row, column } = placeOf(r));
      const [shown, known] = displayCell({ type, style: Number(s), value, hasFormula: !!formula }, book);
      if (shown !== '') {
        spend(shown.length + Math.max(1, column - cells.length));
        while (cells.length < column) cells.push('');
        cells[column] = shown.trim().normalize();
        facts[column] = formula === 'total' ? { ...known, isTotal: true } : known;
      }
      column++;
      value = formula = undefined;
    } else if (name === 'row') {
      if (attributes.r) row = Number(attributes.r) - 1;
      if (!(row >= 0 && row < MAX_ROWS) || grid.rows[row]?.length)
        throw new RangeError('A row is misplaced.');
      if (cells.length > 0) {
        spend(Math.max(1, row - grid.rows.length));
        while (grid.rows.length < row) grid.rows.push([]);
        grid.rows[row] = cells;
        grid.facts[row] = facts;
        if (isTrue(attributes.hidden) || attributes.ht === '0') hiddenRows.add(row);
      }
      [cells, facts, row, column] = [[], [], row + 1, 0];
    }
  });
  return { ...grid, hiddenRows };
}
