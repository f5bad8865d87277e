import type { LogEntry } from '@vfd-studio/api';

const COLUMNS = [
  'time',
  'operator',
  'job',
  'checksum',
  'module',
  'port',
  'unit',
  'attempt',
  'firmwareId',
  'result',
  'message',
] as const satisfies readonly (keyof LogEntry)[];

/** Where a formula could start. Spreadsheets in much of Europe split at semicolons, even inside quotes. */
const FORMULA_START = /(^|;)(?=[\s"']*[=+\-@＝＋－＠])/g;
/** What a spreadsheet would rewrite as a number or a date: 007, 1.10, 12e3, 3-4, or a long serial number. */
const NUMBER_LIKE = /^[\s(.$]*\d[\d\s.,:/eE%)+-]*$/;
const PLAIN_NUMBER = /^(0|[1-9]\d{0,10})$/;

/** An apostrophe marks text. The other way to keep zeros, `="007"`, is itself a formula. */
function cell(value: string): string {
  const line = value.replace(/[\p{Cc}\u2028\u2029]/gu, ' ');
  const numberLike = NUMBER_LIKE.test(line) && !PLAIN_NUMBER.test(line);
  const marked = numberLike ? `'${line}` : line.replace(FORMULA_START, "$1'");
  return `"${marked.replaceAll('"', '""')}"`;
}

/** UTF-8 with a byte-order mark, without which Excel assumes the system's code page. */
export function logToCsv(entries: readonly LogEntry[]): Uint8Array {
  const names = [...new Set(entries.flatMap(({ fields }) => Object.keys(fields)))];
  const rows = entries.map((entry) => {
    const fields = new Map(Object.entries(entry.fields));
    return [
      ...COLUMNS.map((key) => String(entry[key] ?? '')),
      ...names.map((name) => fields.get(name) ?? ''),
      entry.verdict ?? '',
    ];
  });
  const heading = [...COLUMNS, ...names.map((name) => `{${name}}`), 'verdict'];
  const lines = [heading, ...rows].map((row) => `${row.map(cell).join(',')}\r\n`);
  return new TextEncoder().encode(`\uFEFF${lines.join('')}`);
}
