import { createRequire } from 'node:module';
import type * as Numfmt from 'numfmt';
import type { CellFacts, CellFault } from '../sheet.ts';
import { unescaped, walkXml } from './xml.ts';

/** What the sheets of a workbook share. */
export interface Book {
  readonly strings: readonly string[];
  /** Each cell style's number format. Null for one that cannot be shown as the spreadsheet shows it. */
  readonly formats: readonly (string | null)[];
  readonly is1904: boolean;
  /** Set by libraries that cannot calculate, and so save 0 as each formula's result. */
  readonly awaitsCalculation: boolean;
}

export interface StoredCell {
  readonly type: string;
  readonly style: number;
  readonly value: string | undefined;
  readonly hasFormula: boolean;
}

type Displayed = readonly [text: string, facts?: CellFacts];

const TEXT: CellFacts = { isText: true };
const DAYS_FROM_1900_TO_1904 = 1462;
const DAYS_FROM_1900_TO_1970 = 25_569;
/** A spreadsheet keeps 15 digits, and turns those after them to zeros. */
const FIRST_ROUNDED = 1e15;
const MAX_FORMAT_LENGTH = 255;
/** These dates follow the region of whoever opens the file, so they get the order that cannot be misread. */
const REGIONAL_DATES: Readonly<Record<number, string>> = { 14: 'yyyy-mm-dd', 22: 'yyyy-mm-dd hh:mm' };
const SYSTEM_DATE = /^\[\$-(F800|x-sysdate)\]/i;
/** Native numerals and other calendars, which numfmt would show as Western ones. */
const NATIVE = /\[(DBNum|NatNum|~)|\[\$[^\]]*-([\dA-F]{5,8}|[^\]]*,\w+)\]/i;
const ERA = /g|e(?![+-])|b/i;
const LITERALS = /"[^"]*"|[\\_*].|\[[^\]]*\]|General/gi;

let library: typeof Numfmt | undefined;
/** Loaded on first use, since few runs read a workbook. */
const numfmt = (): typeof Numfmt => (library ??= createRequire(import.meta.url)('numfmt') as typeof Numfmt);

function formatOf(id: number, code: string | undefined): string | null {
  // The other built-in formats differ from one Asian edition to the next.
  if (code === undefined)
    return REGIONAL_DATES[id] ?? (id < 23 || (id > 36 && id < 50) ? numfmt().getFormatFromId(id) : null);
  if (SYSTEM_DATE.test(code)) return formatOf(14, undefined);
  if (code.length > MAX_FORMAT_LENGTH || NATIVE.test(code) || ERA.test(code.replace(LITERALS, '')))
    return null;
  return code || 'General';
}

export function readFormats(styles: Buffer | undefined): Book['formats'] {
  const codes = new Map<number, string | undefined>();
  const ids: number[] = [];
  if (!styles) return [];
  walkXml(styles, (name, { numFmtId = '0', formatCode }, _, parents) => {
    if (name === 'numFmt' && parents.at(-1) === 'numFmts') codes.set(Number(numFmtId), formatCode);
    if (name === 'xf' && parents.at(-1) === 'cellXfs') ids.push(Number(numFmtId));
  });
  return ids.map((id) => formatOf(id, codes.get(id)));
}

const faulty = (text: string, fault: CellFault): Displayed => [text, { fault }];

function displayNumber(stored: string, format: string | null, is1904: boolean): Displayed {
  const value = Number(stored);
  if (!Number.isFinite(value)) return faulty(stored, 'error');
  if (Math.abs(value) >= FIRST_ROUNDED) return faulty(stored, 'rounded');
  // General shows 12 digits and more with an exponent, but the file has them all.
  if (Number.isInteger(value) && /^(General|@)$/i.test(format ?? '')) return [String(value)];
  if (format === null || !numfmt().isValidFormat(format)) return faulty(stored, 'format');
  const isShifted = is1904 && numfmt().isDateFormat(format) && !/\[(h+|m+|s+)\]/i.test(format);
  const options = { dateSpanLarge: false, dateErrorNumber: false };
  return [numfmt().format(format, value + (isShifted ? DAYS_FROM_1900_TO_1904 : 0), options)];
}

function displayText(text: string, format: string | null): Displayed {
  const isFormatted = text !== '' && format?.includes('@') && numfmt().isValidFormat(format);
  return [format && isFormatted ? numfmt().format(format, text) : text, TEXT];
}

/** Strict OOXML stores a date, or a time alone, in ISO 8601. */
function displayIsoDate(stored: string, format: string | null): Displayed {
  if (format === 'General') return [stored];
  const [, date = '1899-12-30', time] = /^(\d{4}-\d\d-\d\d)?T?(.*?)Z?$/s.exec(stored) ?? [];
  const days = Date.parse(`${date}T${time || '00:00'}Z`) / 86_400_000 + DAYS_FROM_1900_TO_1970;
  return Number.isNaN(days) ? faulty(stored, 'format') : displayNumber(String(days), format, false);
}

/** A cell's text as the spreadsheet displays it in a column that is wide enough. */
export function displayCell({ type, style, value, hasFormula }: StoredCell, book: Book): Displayed {
  const { [style]: format = 'General' } = book.formats;
  if (value === undefined || (value.trim() === '' && type !== 'str'))
    return hasFormula ? faulty('=', 'uncalculated') : [''];
  if (hasFormula && book.awaitsCalculation && value === '0') return faulty('=', 'uncalculated');
  switch (type) {
    case 's': {
      const text = book.strings[Number(value)];
      if (text === undefined) throw new RangeError('A shared string is missing.');
      return displayText(text, format);
    }
    case 'str':
    case 'inlineStr':
      return displayText(unescaped(value), format);
    case 'b':
      return [value === '1' || value === 'true' ? 'TRUE' : 'FALSE'];
    case 'e':
      return faulty(value, 'error');
    case 'd':
      return displayIsoDate(value, format);
    default:
      return displayNumber(value, format, book.is1904);
  }
}
