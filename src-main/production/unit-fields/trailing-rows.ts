import type { Cells, Sheet } from './sheet.ts';

/** A row below the header that is not empty. */
export interface BodyRow {
  readonly index: number;
  readonly cells: Cells;
  /** One for each field. */
  readonly values: readonly string[];
  /** Whether an empty row stands above it. */
  readonly isAfterGap: boolean;
}

const TOTAL_WORDS =
  '(grand |sub-? ?|sous-)?(totals?|totale|totaal|totalt|totaux)( général| general| geral)?|sum|count|' +
  '(gesamt|zwischen|end)?summe|gesamt(ergebnis)?|insgesamt|ergebnis|anzahl|somme|suma|soma|somma|summa|i alt|' +
  'yhteensä|razem|celkem|spolu|összesen|toplam|итого?|всего|сумма|разом|σύνολο|jumlah|tổng( cộng)?|รวม|' +
  '合 ?計|総 ?計|小 ?計|総合計|集計|計|合计|总计|小计|總計|합계|총계|소계|المجموع';
/** The word alone, or before a colon or a figure. "Total Energy" is a customer, and SUM-1 a serial. */
const TOTAL = new RegExp(`^(${TOTAL_WORDS})( ?[:=(].*| \\d.*|\\.)?$`, 'iu');
/** More rows than this at the end are a second series of units. */
const MAX_NOTE_ROWS = 10;

const isTotalWord = (cell: string): boolean => TOTAL.test(cell.normalize('NFKC'));

/** SN-0417 and AB-9 are both `a-0`. */
const shapeOf = (value: string): string =>
  value.replace(/[\p{L}\p{N}]+/gu, (run) => (/^\p{N}+$/u.test(run) ? '0' : /\p{N}/u.test(run) ? 'x' : 'a'));

/** How a value compares with the serials above it. Where those follow no pattern, it is neither like nor unlike. */
function patternOf(above: readonly string[]): (value: string) => 'like' | 'unlike' | undefined {
  const shapes = new Set(above.map(shapeOf));
  const lengths = new Set(above.map(({ length }) => length));
  const [shortest, longest] = [Math.min(...lengths), Math.max(...lengths)];
  if (above.length === 0 || shapes.size > 20 || [...shapes].some((shape) => !/[0x]/.test(shape)))
    return () => undefined;
  return (value) => {
    const shape = shapeOf(value);
    // A hexadecimal serial has letters, digits or both, by chance.
    if (/^[\dA-F]+$/i.test(value) && value.length > 3 && lengths.has(value.length)) {
      if (shapes.has('x') || shapes.has('0')) return 'like';
    }
    if (!shapes.has(shape))
      return above.length > shapes.size || /^0$|\s|^[^0x]*$/.test(shape) ? 'unlike' : undefined;
    if (shape !== '0') return 'like';
    if (shortest > 2 && (value.length < shortest - 1 || value.length > longest + 1)) return 'unlike';
    // A small number may be a count.
    return lengths.has(value.length) && value.length > 2 ? 'like' : undefined;
  };
}

/** Tells the rows with a formula that sums or counts. A column full of them numbers its rows, or sums across. */
function formulaTest(rows: readonly BodyRow[], { facts }: Sheet): (row: BodyRow) => boolean {
  const columnsOf = ({ index }: BodyRow): number[] =>
    facts?.[index]?.flatMap((cell, column) => (cell?.isTotal ? column : [])) ?? [];
  const counts = new Map<number, number>();
  for (const column of rows.flatMap(columnsOf)) counts.set(column, (counts.get(column) ?? 0) + 1);
  return (row) => columnsOf(row).some((column) => (counts.get(column) ?? 0) <= rows.length / 2);
}

/**
 * The rows that look like totals or notes: those at the end, and subtotals between units.
 * `serials` are the places in `values` of the fields that tell units apart.
 */
export function findTrailingRows(
  rows: readonly BodyRow[],
  serials: readonly number[],
  sheet: Sheet,
): Set<BodyRow> {
  const hasFormula = formulaTest(rows, sheet);
  const isTotal = (row: BodyRow): boolean => row.cells.some(isTotalWord) || hasFormula(row);
  const serialsOf = ({ values }: BodyRow): string[] => serials.map((at) => values[at] ?? '');
  const found = new Set(rows.filter((row) => serialsOf(row).some(isTotalWord)));
  const units = rows.filter((row) => !found.has(row));
  const earliest = Math.max(1, units.length - MAX_NOTE_ROWS);
  const totalAbove = (row: BodyRow): boolean => [...found].at(-1)?.index === row.index - 1;

  for (const [offset, first] of units.slice(earliest).entries()) {
    const start = earliest + offset;
    // The nearest rows are enough to show the pattern, and a table's series may change on the way.
    const above = units.slice(Math.max(0, start - 200), start);
    const patterns = serials.map((at) => patternOf(above.map(({ values }) => values[at] ?? '')));
    const isApart = first.isAfterGap || totalAbove(first) || isTotal(first);
    const isNote = (row: BodyRow): boolean => {
      if (hasFormula(row) || row.values.every((value) => value === '')) return true;
      const looks = serialsOf(row).map((value, at) => (value === '' ? undefined : patterns[at]?.(value)));
      return looks.includes('unlike') || (!looks.includes('like') && (isApart || isTotal(row)));
    };
    const rest = units.slice(start);
    if (rest.every(isNote)) return new Set([...found, ...rest].sort((a, b) => a.index - b.index));
  }
  return found;
}
