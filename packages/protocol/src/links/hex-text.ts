import { inputError, type VfdError } from '../errors.ts';
import { msg, type Message } from '../message.ts';
import { readHexDump } from './hex-dump.ts';

interface Word {
  readonly text: string;
  readonly line: number;
  /** Absent where the word is not hex. */
  readonly digits?: string;
  readonly form?: 'prefixed' | 'suffixed' | 'bare';
}

/** `doubt` is set where the text makes sense both as hex and as characters for the display. @internal */
export interface StreamGuess {
  readonly format: 'hex' | 'binary';
  readonly doubt: boolean;
}

const MOST_MEGABYTES = 16;
const isTooLong = (text: string): boolean => text.length > MOST_MEGABYTES * 2 ** 20;
/** Enough to tell the form of a text that is too long to be read as hex. */
const SAMPLE_LENGTH = 2 ** 16;

/** A comment that is never closed matches too, so that its end is sought only once. */
const COMMENTS = /\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*/g;
/** What stands before a C array's or a script's bytes: `const uint8_t logo[] =`. */
const DECLARATION = /^[^=]*=\s*(?=[{["']|b["'])b?/;
const SEPARATORS = /[\s,;:{}[\]"'-]+|(?=\\x)/i;
const FORMS = [
  ['prefixed', /^(?:0x|\\x|\$)([\da-f]{1,2})$/i],
  // Assemblers want a leading zero before a letter: 0FFH.
  ['suffixed', /^(?:0(?=[\da-f]{2}))?([\da-f]{1,2})h$/i],
  ['bare', /^((?:[\da-f]{2})+)$/i],
] as const;

const keepLineEnds = (text: string): string => text.replace(/[^\n]/g, ' ');
const isUnclosed = (comment: string): boolean => comment.startsWith('/*') && !comment.endsWith('*/');

function classify(text: string, line: number): Word {
  for (const [form, pattern] of FORMS) {
    const digits = pattern.exec(text)?.[1];
    if (digits !== undefined) return { text, line, form, digits: digits.padStart(2, '0') };
  }
  return { text, line };
}

function splitWords(text: string): Word[] {
  return text
    .normalize('NFKC')
    .replace(/\r\n?/g, '\n')
    .replace(COMMENTS, (found) => (isUnclosed(found) ? found : keepLineEnds(found)))
    .replace(DECLARATION, keepLineEnds)
    .split('\n')
    .flatMap((line, index) =>
      line
        .split(SEPARATORS)
        .filter((word) => word !== '')
        .map((word) => classify(word, index + 1)),
    );
}

/** DOS editors end a file with 1AH. */
const withoutEndMark = (text: string): string =>
  text.replace(/(?<=[\r\n])\p{Cc}$/u, (c) => (c === '\x1a' ? '' : c));

function refusal(word: Word, why: Message, remedy: Message): VfdError {
  const shown = JSON.stringify(word.text.length > 24 ? `${word.text.slice(0, 24)}…` : word.text);
  return inputError(msg`Line ${word.line}: ${shown} ${why}.`, remedy);
}

/**
 * Reads `1B 4A`, `1b4a`, `0x1b,`, `1BH` and `\x1b`, with comments, and dumps. Whatever could be misread is refused.
 * @internal
 */
export function readHexText(text: string): Uint8Array {
  if (isTooLong(text)) {
    const message = msg`The text is too long: hex may have ${MOST_MEGABYTES} MB.`;
    throw inputError(message, msg`Save the bytes as a binary file, or divide the text.`);
  }
  const dumped = readHexDump(withoutEndMark(text));
  if (dumped) return dumped;
  const words = splitWords(withoutEndMark(text));
  const prefixed = words.some((word) => word.form === 'prefixed');
  const digits = words.map((word, index) => {
    const next = words[index + 1];
    const startsLine = words[index - 1]?.line !== word.line && next?.line === word.line;
    if (startsLine && /^0000[\da-f]{2,4}$/i.test(word.text) && next.text.length < word.text.length) {
      throw refusal(word, msg`looks like a dump's offset column`, msg`Remove what stands before the dump.`);
    }
    if (word.digits === undefined) {
      throw refusal(word, msg`is not a byte in hex`, msg`Write each byte as 1B, 0x1b, 1BH or \\x1b.`);
    }
    if (prefixed && word.form === 'bare') {
      throw refusal(
        word,
        msg`has no prefix, though other bytes have`,
        msg`Write every byte in the same way.`,
      );
    }
    return word.digits;
  });
  const all = digits.join('');
  return Uint8Array.from({ length: all.length / 2 }, (_, i) => parseInt(all.slice(2 * i, 2 * i + 2), 16));
}

/** A damaged dump is still a dump, unless it is a line so short that it could be a display's text. */
function isDump(text: string): boolean {
  try {
    return readHexDump(text) !== undefined;
  } catch {
    return text.length > 20;
  }
}

/**
 * Tells hex text from a stream of bytes, which may be nothing but printable characters. Text that is mostly hex
 * counts as hex, so that a typing error is reported and not shown on the display.
 * @internal
 */
export function guessStreamFormat(text: string): StreamGuess {
  const content = withoutEndMark(text);
  const binary = { format: 'binary', doubt: false } as const;
  // 80H-9FH are no sign of binary: a comment in Shift-JIS is full of them.
  if (/[^\t\n\r -~\u0080-\uffff]/.test(content)) return binary;
  if (isTooLong(content)) return guessStreamFormat(content.slice(0, SAMPLE_LENGTH));
  if (isDump(content)) return { format: 'hex', doubt: /^[\d\s]{0,15}$/.test(content) };
  const words = splitWords(content);
  const hex = words.filter((word) => word.digits !== undefined);
  const marked = hex.some((word) => /^(0x|\\x)/i.test(word.text)) || /^\s*\\x[\da-f]{2}/i.test(content);
  const hasEscape = hex.some((word) => /^1b/i.test(word.digits ?? ''));
  if (hex.length < words.length) {
    const mostly = hex.length >= 3 && hex.length >= 0.7 * words.length;
    // A digit or a space left out spoils a word, which may be the only one.
    const miscounted =
      words.every((word) => /^(0x)?[\da-f]+$/i.test(word.text)) &&
      words.some((word) => /^(0x|1b)/i.test(word.text));
    return marked || hasEscape || mostly || miscounted ? { format: 'hex', doubt: false } : binary;
  }
  if (words.length === 0) return binary;
  if (marked || hasEscape) return { format: 'hex', doubt: false };
  // A count, a time, a date or a price is what a display is sent every day.
  if (/^\s*[\d:$-]+\s*$/.test(content)) return { format: 'binary', doubt: true };
  return { format: 'hex', doubt: content.length < 64 };
}
