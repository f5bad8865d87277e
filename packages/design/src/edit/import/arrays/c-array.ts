import { msg, VfdError } from '@vfd-studio/protocol';
import type { Size } from '../../../raster/raster.ts';
import { sizeInWords } from '../sheet.ts';
import { layoutOf, type ArrayLayout } from './codings.ts';
import { readConstants, type Evaluate } from './constants.ts';
import { readDrawingCalls, sizeOf } from './drawing-calls.ts';
import { layoutsInWords, weighEvidence } from './evidence.ts';
import { codingsOf, deepestBranch, readDescriptors } from './lvgl.ts';
import { bytesOfType, readValues, type CArray } from './values.ts';

/** Room for the largest canvas, at six characters a byte. */
export const MAX_ARRAY_TEXT = 8 * 2 ** 20;
const MAX_ARRAYS = 10_000;
/** The bytes of zeros that a source's short rows may add in all. */
const MAX_FILLED = 2 ** 20;
/** The characters in a file's head of 16 KB, if it is UTF-16. */
const LONG_HEAD = 8000;

const DECLARATION = /\b(\w{1,200})\s*(\[[^\]]{0,80}\][^=;{}]{0,200})=\s*\{/g;
const SOURCE_MARK = /^(\/[/*]|#[ \t]*(include|define|ifn?def|pragma)\b)/m;
const COMMENT_OR_STRING = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\r\n]|\\.){0,2000}"/g;

/** `head` is the start of a text, or of a file read a character a byte. */
export function looksLikeCArray(head: string): boolean {
  // Without its zero bytes and byte-order mark, UTF-16 reads like any other text. C2 A0 is a no-break space.
  const text = head
    .replaceAll('\0', '')
    .replaceAll('\xc2\xa0', ' ')
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff|\ufeff)/, '');
  if (!/^\s*(\/[/*]|#\s*[a-z]{2}|[a-z_]+\w*[\s[])/i.test(text) || /^(P[1-6]\s|RIFF.{4}WEBP)/s.test(text))
    return false;
  if (text.search(DECLARATION) >= 0) return true;
  // The first array of a long source may lie beyond the head.
  return text.length >= LONG_HEAD && SOURCE_MARK.test(text);
}

function closingBrace(code: string, start: number, name: string): number {
  for (let at = start, depth = 1; at < code.length; at++) {
    if (code[at] === '{') depth++;
    else if (code[at] === '}' && --depth === 0) return at;
  }
  throw new VfdError(
    'input',
    msg`${name} is cut short: it has no closing brace.`,
    msg`Copy the whole array.`,
  );
}

/** Finds `NAME_width` and `NAME_height` for an array, in any case and with or without its usual ending. */
function sizesByName(names: readonly string[], evaluate: Evaluate): (array: string) => Size | undefined {
  const plain = (name: string): string => name.toLowerCase().replaceAll('_', '');
  const constants = new Map(names.map((name) => [plain(name), name]));
  const side = (stem: string, ending: string): number | undefined =>
    evaluate(constants.get(plain(stem) + ending));
  return (array) =>
    [array, array.replace(/_?(bits|data|bitmap|bmp|frames|map|img|image)$/i, '')]
      .flatMap((stem) => [
        sizeOf(side(stem, 'width'), side(stem, 'height')),
        sizeOf(side(stem, 'framewidth'), side(stem, 'frameheight')),
        stem ? sizeOf(side(stem, 'w'), side(stem, 'h')) : undefined,
      ])
      .find(Boolean);
}

/** The last width and height that `code` defines, whatever they are of. */
function lastSize(code: string): Size | undefined {
  const last = (side: string): number =>
    Number([...code.matchAll(new RegExp(`${side}[ \\t=(]{1,80}(0x[\\da-f]+|\\d+)`, 'gi'))].at(-1)?.[1]);
  return sizeOf(last('width'), last('height'));
}

/** Where the declaration that ends `code` begins, with the comments above it: on the line after the code before. */
function statementStart(code: string): number {
  const directive = code.lastIndexOf('#');
  const end = Math.max(directive, ...[';', '{', '}'].map((mark) => code.lastIndexOf(mark)));
  if (end < 0) return 0;
  const lineEnd = code.slice(end).search(/[\r\n]/);
  return (
    end + (lineEnd >= 0 && (end === directive || !code.slice(end + 1, end + lineEnd).trim()) ? lineEnd : 1)
  );
}

interface Declaration {
  readonly name: string;
  readonly type: string;
  readonly brackets: string;
  readonly body: string;
  /** Places in the source: the end of the array before, the start of this one's comments, and that of its body. */
  readonly from: number;
  readonly statement: number;
  readonly start: number;
}

function findDeclarations(code: string): Declaration[] {
  const found: Declaration[] = [];
  let from = 0;
  for (const { 0: opening, 1: name = '', 2: brackets = '', index } of code.matchAll(DECLARATION)) {
    if (index < from) continue;
    if (found.length === MAX_ARRAYS) {
      const message = msg`The text has more than ${MAX_ARRAYS} arrays.`;
      throw new VfdError('input', message, msg`Copy only the array that you need.`);
    }
    const start = index + opening.length;
    const end = closingBrace(code, start, name);
    const statement = from + statementStart(code.slice(from, index));
    const type = code.slice(statement, index).trim().slice(-200);
    found.push({ name, brackets, type, from, statement, start, body: code.slice(start, end) });
    from = end;
  }
  return found;
}

function readArrays(text: string, code: string): CArray[] {
  const declarations = findDeclarations(code);
  const { names, evaluate } = readConstants(code);
  const namedSize = sizesByName(names, evaluate);
  const { drawn, usual } = readDrawingCalls(code, evaluate);
  const descriptors = readDescriptors(code, evaluate);
  // A call that draws from a table of pointers draws each array in it.
  for (const { name, type, body } of declarations) {
    const call = type.includes('*') && drawn.get(name);
    if (call) for (const entry of body.match(/\w+/g) ?? []) drawn.set(entry, drawn.get(entry) ?? call);
  }
  // An exported scene's durations are no picture, however small they are.
  const ofValues = declarations.filter(({ name, type }) => !name.endsWith('_ms') && !type.includes('*'));

  const arrays: CArray[] = [];
  let [room, refusal] = [MAX_FILLED, undefined as VfdError | undefined];
  // A header names its layout once, above its first array.
  let [spelled, planes]: [ArrayLayout[]?, number?] = [];
  for (const { name, brackets, type, from, statement, start, body } of ofValues) {
    // Some converters put their comment inside the braces.
    const inside = text.slice(start, start + Math.max(0, body.search(/[^\s{]/)));
    const [before, comment] = [text.slice(from, start) + inside, text.slice(statement, start) + inside];
    spelled = layoutsInWords(before) ?? spelled;
    if (before.includes('A frame is four planes')) planes = 4;
    const dimensions = [...brackets.matchAll(/\[([^\]]*)\]/g)].map(([, length]) => evaluate(length));
    const declared = { name, typeBytes: bytesOfType(type), dimensions };
    const descriptor = descriptors.get(name);
    try {
      const branch = descriptor ? deepestBranch(body) : { values: body, condition: '' };
      const values = readValues(branch.values, declared, evaluate, room);
      room -= values.filled * values.wordBytes;
      const array = { ...values, name, planes, others: ofValues.length - 1 };
      if (values.bytes.length === 0) continue;
      if (descriptor) {
        const layouts = codingsOf(name, descriptor, values.bytes.length, branch.condition).map((each) =>
          layoutOf(each),
        );
        arrays.push({ ...array, size: descriptor.size, stride: descriptor.stride, layouts });
        continue;
      }
      const sizes = { namedSize: namedSize(name), nearbySize: lastSize(code.slice(from, start)) };
      const around = { ...declared, ...sizes, comment, body, before, drawn: drawn.get(name), spelled, usual };
      arrays.push(weighEvidence(array, around));
    } catch (error) {
      // A table of texts or of fractions often stands beside the pictures.
      if (!(error instanceof VfdError)) throw error;
      refusal ??= error;
    }
  }
  if (refusal && arrays.length === 0) throw refusal;
  if (declarations.length > 0 || SOURCE_MARK.test(code)) return arrays;
  const list = readValues(code, { name: msg`the list`, dimensions: [] }, evaluate, 0);
  return list.bytes.length > 0 ? [{ ...list, name: 'Array', size: sizeInWords(text), others: 0 }] : [];
}

/** Every array of numbers in C source or an XBM file. A bare list of numbers counts as one. */
export function parseCArrays(text: string): [CArray, ...CArray[]] {
  if (text.length > MAX_ARRAY_TEXT) {
    const message = msg`The text is too long: an array may have ${MAX_ARRAY_TEXT / 2 ** 20} MB.`;
    throw new VfdError('input', message, msg`Import the picture that it was made from.`);
  }
  // Code copied from a web page often has no-break spaces.
  const code = text.replaceAll('\xa0', ' ').replace(COMMENT_OR_STRING, (found) => ' '.repeat(found.length));
  const [first, ...others] = readArrays(text, code);
  if (first) return [first, ...others];
  throw new VfdError(
    'input',
    msg`The text holds no bytes.`,
    msg`Give an array such as { 0x18, 0x3c, 0x7e }.`,
  );
}

/** The first array that the source treats as a picture: tables of pins or notes often come before it. */
export function firstPicture(arrays: readonly CArray[]): CArray | undefined {
  const sized = arrays.filter(({ size, bytes }) => size && bytes.some(Boolean));
  return sized.find(({ sizeIsGuessed }) => !sizeIsGuessed) ?? sized[0] ?? arrays[0];
}
