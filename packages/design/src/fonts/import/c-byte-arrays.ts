// The arrays of bytes in C source, whether written as string literals or as lists of numbers.

export interface CByteArray {
  readonly name: string;
  /** The words between the brackets and the `=`, such as a macro that names a section. */
  readonly attributes: readonly string[];
  /** Undefined where the value is cut off, or holds anything but bytes. A string's closing 0 is included. */
  readonly bytes: readonly number[] | undefined;
}

/** A string literal is its bytes, with NaN for what is no byte. */
type Token = string | number[];

const ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

function escapedByte(escape: string): number {
  if (/^[0-7]/.test(escape)) return parseInt(escape, 8);
  if (escape.startsWith('x')) return parseInt(escape.slice(1), 16);
  return ESCAPES[escape] ?? ('\\"\'?'.includes(escape) ? escape.charCodeAt(0) : NaN);
}

function* tokensOf(text: string): Generator<Token, undefined> {
  const token = /\/\*[^]*?(?:\*\/|$)|\/\/.*|(#.*|'\\?.'|\w+|\S)/g;
  const piece = /\\(?:\r\n?|\n)|\\([0-7]{1,3}|x[\da-fA-F]+|.)|([^"\r\n])/y;
  for (let found; (found = token.exec(text));) {
    if (found[1] !== '"') {
      if (found[1]) yield found[1];
      continue;
    }
    const bytes: number[] = [];
    let end = (piece.lastIndex = token.lastIndex);
    for (let part; (part = piece.exec(text)); end = piece.lastIndex) {
      const [, escape, plain] = part;
      if (escape) bytes.push(escapedByte(escape));
      // Beyond ASCII, a character's bytes depend on the encoding that the compiler takes the file in.
      else if (plain) bytes.push(plain < '\x80' ? plain.charCodeAt(0) : NaN);
    }
    if (text[end] !== '"') bytes.push(NaN);
    token.lastIndex = end + 1;
    yield bytes;
  }
}

function numberOf(word: string): number {
  const digits = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)u?$/i.exec(word)?.[1];
  return digits && /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits);
}

/** Takes the tokens up to the end of the statement. */
function readValue(tokens: Iterator<Token, undefined>): number[] | undefined {
  const bytes: number[] = [];
  let [isString, afterNumber] = [false, false];
  for (let token; (token = tokens.next().value) !== ';';) {
    if (token === undefined) return undefined;
    if (typeof token !== 'string') {
      isString = true;
      for (const byte of token) bytes.push(byte);
    } else if ('{},'.includes(token)) afterNumber = false;
    else {
      bytes.push(afterNumber ? NaN : numberOf(token));
      afterNumber = true;
    }
  }
  if (isString) bytes.push(0);
  return bytes.every((byte) => byte <= 0xff) ? bytes : undefined;
}

export function* byteArraysIn(text: string): Generator<CByteArray, undefined> {
  const tokens = tokensOf(text);
  let previous = '';
  let declared: { name: string; attributes: string[] } | undefined;
  for (const token of tokens) {
    if (typeof token !== 'string') continue;
    if (token === '[') declared ??= { name: previous, attributes: [] };
    else if (token === '=' && declared) yield { ...declared, bytes: readValue(tokens) };
    else if (token === ']' && declared) declared.attributes = [];
    else if (/^\w/.test(token)) declared?.attributes.push(token);
    if ('=;{}'.includes(token)) declared = undefined;
    previous = token;
  }
}
