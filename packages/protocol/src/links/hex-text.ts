import { inputError, type VfdError } from '../errors.ts';
import { msg, type Message } from '../message.ts';
import { numberedLines } from '../text/lines.ts';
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
/** A word ends at a separator or before `\x`. */
const WORD = /[^\s,;:{}[\]"'-]+?(?=[\s,;:{}[\]"'-]|\\x|$)/gi;
const FORMS = [
  ['prefixed', /^(?:0x|\\x|\$)([\da-f]{1,2})$/i],
  // Assemblers want a leading zero before a letter: 0FFH.
  ['suffixed', /^(?:0(?=[\da-f]{2}))?([\da-f]{1,2})h$/i],
  ['bare', /^((?:[\da-f]{2})+)$/i],
] as const;

const keepLineEnds = (text: string): string => text.replace(/[^\r\n]+/g, ' ');
const isUnclosed = (comment: string): boolean => comment.startsWith('/*') && !comment.endsWith('*/');

function classify(text: string, line: number): Word {
  for (const [form, pattern] of FORMS) {
    const digits = pattern.exec(text)?.[1];
    if (digits !== undefined) return { text, line, form, digits: digits.padStart(2, '0') };
  }
  return { text, line };
}

function* splitWords(text: string): Generator<Word, undefined> {
  const bare = text
    .normalize('NFKC')
    .replace(COMMENTS, (found) => (isUnclosed(found) ? found : keepLineEnds(found)))
    .replace(DECLARATION, keepLineEnds);
  const words = new RegExp(WORD);
  for (const [line, number] of numberedLines(bare)) {
    for (let word = words.exec(line); word; word = words.exec(line)) yield classify(word[0], number);
  }
}

function someWord(text: string, test: (word: Word) => boolean): boolean {
  for (const word of splitWords(text)) if (test(word)) return true;
  return false;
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
  const content = withoutEndMark(text);
  const dumped = readHexDump(content);
  if (dumped) return dumped;
  const prefixed = /0x|\\x|\$|[^\0-~]/i.test(content) && someWord(content, ({ form }) => form === 'prefixed');
  // A byte takes two characters or more, once they are normalised.
  const bytes = new Uint8Array(content.normalize('NFKC').length >> 1);
  const words = splitWords(content);
  let [length, lastLine, next] = [0, 0, words.next().value];
  while (next) {
    const word = next;
    next = words.next().value;
    const startsLine = lastLine !== word.line;
    lastLine = word.line;
    if (
      startsLine &&
      next?.line === word.line &&
      /^0000[\da-f]{2,4}$/i.test(word.text) &&
      next.text.length < word.text.length
    ) {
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
    for (let at = 0; at < word.digits.length; at += 2)
      bytes[length++] = parseInt(word.digits.slice(at, at + 2), 16);
  }
  return bytes.slice(0, length);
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
  if (/^\s*\\x[\da-f]{2}/i.test(content)) return { format: 'hex', doubt: false };
  let [words, hex, allDigits, startsAsHex] = [0, 0, true, false];
  for (const { text: word, digits } of splitWords(content)) {
    words++;
    if (digits !== undefined) {
      if (/^(0x|\\x)/i.test(word) || /^1b/i.test(digits)) return { format: 'hex', doubt: false };
      hex++;
    }
    allDigits &&= /^(0x)?[\da-f]+$/i.test(word);
    startsAsHex ||= /^(0x|1b)/i.test(word);
  }
  if (hex < words) {
    const mostly = hex >= 3 && hex >= 0.7 * words;
    // A digit or a space left out spoils a word, which may be the only one.
    return mostly || (allDigits && startsAsHex) ? { format: 'hex', doubt: false } : binary;
  }
  if (words === 0) return binary;
  // A count, a time, a date or a price is what a display is sent every day.
  if (/^\s*[\d:$-]+\s*$/.test(content)) return { format: 'binary', doubt: true };
  return { format: 'hex', doubt: content.length < 64 };
}
