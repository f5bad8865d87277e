import { splitCharacters, VfdError } from '@vfd-studio/protocol';
import type { Font } from '../project/schema.ts';

const LAST_CODE = 0x10ffff;
const MOST_AT_ONCE = 25_000;
/** The schema's limit on a glyph's key. */
const LONGEST_CHARACTER = 8;
const CODE = String.raw`(?:U\+|0x)([0-9a-f]{2,6})`;
const RANGE = new RegExp(String.raw`^(?:${CODE}|(.))(?:-|–|\.\.)(?:${CODE}|(.)|([0-9a-f]{2,6}))$`, 'iu');
const SINGLE = new RegExp(`^${CODE}$`, 'i');
const NO_GLYPH = /[\p{Cc}\p{Cs}]/u;

const codeOf = (character: string): number => character.codePointAt(0) ?? 0;

/** Such as `U+0041`. */
export function codeLabel(character: string): string {
  return Array.from(
    character,
    (part) => `U+${codeOf(part).toString(16).toUpperCase().padStart(4, '0')}`,
  ).join(' ');
}

function rangeOf(word: string): [first: number, last: number] | undefined {
  const [, single] = SINGLE.exec(word) ?? [];
  if (single) return [parseInt(single, 16), parseInt(single, 16)];
  const [whole, firstHex, first = '', lastHex, last = '', bareHex] = RANGE.exec(word) ?? [];
  if (!whole || (bareHex && !firstHex)) return undefined;
  const endHex = lastHex ?? bareHex;
  return [firstHex ? parseInt(firstHex, 16) : codeOf(first), endHex ? parseInt(endHex, 16) : codeOf(last)];
}

function expand(word: string): string[] {
  const range = rangeOf(word.replace(/(?<=.),$/, ''));
  if (!range) return splitCharacters(word);
  const [first, last] = range;
  if (last > LAST_CODE)
    throw new VfdError('input', `${word} lies beyond Unicode.`, 'The last code is U+10FFFF.');
  if (last < first) throw new VfdError('input', `${word} runs backwards.`, 'Put the lower character first.');
  if (last - first >= MOST_AT_ONCE) {
    throw new VfdError(
      'input',
      `${word} is too long a range.`,
      `Add at most ${MOST_AT_ONCE} characters at once.`,
    );
  }
  return Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i).normalize());
}

/** Characters, codes and ranges with spaces between, such as `äöü A-Z U+20AC U+0410-044F`. */
export function charactersTyped(text: string): string[] {
  const characters = new Set(text.split(/\s+/).filter(Boolean).flatMap(expand));
  return [...characters].filter((found) => !NO_GLYPH.test(found) && found.length <= LONGEST_CHARACTER);
}

/** In the order of their codes. */
export function charactersOf(font: Font): string[] {
  return Object.keys(font.glyphs).sort((a, b) => codeOf(a) - codeOf(b) || (a < b ? -1 : 1));
}

/** Takes what `charactersTyped` takes. A range that makes no sense finds nothing. */
export function searchCharacters(characters: readonly string[], query: string): readonly string[] {
  const words = query.split(/\s+/).filter(Boolean);
  if (words.length === 0) return characters;
  const ranges = words.map(rangeOf).filter((range) => range !== undefined);
  const typed = new Set(words.filter((word) => !rangeOf(word)).flatMap((word) => splitCharacters(word)));
  const inRange = (code: number): boolean => ranges.some(([first, last]) => code >= first && code <= last);
  return characters.filter((character) => typed.has(character) || inRange(codeOf(character)));
}
