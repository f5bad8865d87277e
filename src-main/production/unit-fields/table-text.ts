import { decodeUnicode } from '@vfd-studio/design/model';
import { inputError } from '@vfd-studio/api';
import { msg } from '@vfd-studio/protocol';
import iconv from 'iconv-lite';

export const TABLE_ENCODINGS = ['shift-jis', 'windows-1252'] as const;
/** The code pages to try, since a file does not declare its own. Unicode is told from the bytes. */
export type TableEncoding = (typeof TABLE_ENCODINGS)[number];

export interface TableText {
  readonly text: string;
  readonly encoding: TableEncoding | 'unicode';
}

const SAVE_AS_UTF8 = msg`Save it from the spreadsheet as "CSV UTF-8".`;

/** Western text read as Shift-JIS gives rare kanji and lone half-width kana, but hardly ever these. */
const JAPANESE = /[\u3041-\u30ff\uff01-\uff5e]|[\uff66-\uff9f]{3}|[\u4e00-\u9fff]{2}/;
/** Japanese read as Windows-1252 gives signs, never just accents and curly quotes within words. */
const WESTERN_WORD =
  /[A-Za-z][À-ÖØ-öø-ÿ’]|[À-ÖØ-öø-ÿ][A-Za-z]|\d ?[°µ€]|[£€±] ?\d|(?<![^\s,;])à(?= )|\s[–—]\s/g;

function decodeAs(encoding: TableEncoding, bytes: Buffer): string | undefined {
  const text = iconv.decode(bytes, encoding);
  return text.includes('\ufffd') || /[\u0080-\u009f\ue000-\uf8ff]/.test(text) ? undefined : text;
}

function lineOf(text: string): { row: number; text: string } {
  const lines = text.split(/\r\n|\r|\n/);
  const at = lines.findIndex((line) => /\P{ASCII}/u.test(line));
  return { row: at + 1, text: lines[at]?.slice(0, 40) ?? '' };
}

/** UTF-8 with a damaged byte also reads as Windows-1252, with every accent garbled. */
function refuseBrokenUtf8(bytes: Buffer, name: string, isWestern: boolean): void {
  const text = bytes.toString('utf8');
  const broken = text.split('\ufffd').length - 1;
  const whole = (text.match(/\P{ASCII}/gu)?.length ?? 0) - broken;
  // Shift-JIS holds a few such sequences by chance.
  if (whole <= (isWestern ? 0 : broken)) return;
  const row = text.split(/\r\n|\r|\n/).findIndex((line) => line.includes('\ufffd')) + 1;
  const message = msg`${name}, row ${row}: a character is not UTF-8, as others in the file are.`;
  throw inputError(message, msg`Type that row again. ${SAVE_AS_UTF8}`);
}

function guess(bytes: Buffer, name: string): TableText | undefined {
  const japanese = decodeAs('shift-jis', bytes);
  const western = decodeAs('windows-1252', bytes);
  const asJapanese =
    japanese === undefined ? undefined : ({ text: japanese, encoding: 'shift-jis' } as const);
  const asWestern =
    western === undefined ? undefined : ({ text: western, encoding: 'windows-1252' } as const);
  if (japanese === undefined || western === undefined) return asJapanese ?? asWestern;
  const looksJapanese = JAPANESE.test(japanese);
  const looksWestern = !/\P{ASCII}/u.test(western.replace(WESTERN_WORD, ''));
  if (looksJapanese !== looksWestern) return looksJapanese ? asJapanese : asWestern;
  const { row, text } = lineOf(western);
  const readings = msg`"${text}" in Windows-1252 and "${lineOf(japanese).text}" in Shift-JIS`;
  throw inputError(msg`The encoding of ${name} is unclear: row ${row} is ${readings}.`, SAVE_AS_UTF8);
}

/** A Unicode file with a damaged character must not pass for a code page. */
const hasByteOrderMark = (bytes: Buffer): boolean => /^(efbbbf|fffe|feff)/.test(bytes.toString('hex', 0, 3));

export function decodeTable(input: Uint8Array, name: string, encoding?: TableEncoding): TableText {
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.length);
  const marked = hasByteOrderMark(bytes);
  let decoded: TableText | undefined;
  if (encoding && !marked) {
    const text = decodeAs(encoding, bytes);
    decoded = text === undefined ? undefined : { text, encoding };
  } else {
    const text = decodeUnicode(bytes);
    if (text !== undefined) decoded = { text, encoding: 'unicode' };
    else if (!marked) {
      decoded = guess(bytes, name);
      if (decoded) refuseBrokenUtf8(bytes, name, decoded.encoding === 'windows-1252');
    }
  }
  if (decoded && !decoded.text.includes('\0')) return decoded;
  const tried = encoding ?? msg`UTF-8, UTF-16, Shift-JIS or Windows-1252`;
  throw inputError(msg`${name} is not text in ${tried}.`, SAVE_AS_UTF8);
}
