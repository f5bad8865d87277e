import { splitCharacters } from '@vfd-studio/protocol';
import type { Font } from '../model/font-schema.ts';
import { codeOf, expandRanges, rangesIn } from './character-ranges.ts';

/** The schema's limit on a glyph's key. */
const LONGEST_CHARACTER = 8;
const NO_GLYPH = /[\p{Cc}\p{Cs}]/u;

/** Characters, codes and ranges with spaces between, such as `äöü A-Z U+20AC U+0410-044F`. */
export function charactersTyped(text: string): string[] {
  const characters = new Set(expandRanges(text, splitCharacters).map((one) => one.normalize()));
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
  const ranges = words.flatMap((word) => rangesIn(word) ?? []);
  const typed = new Set(words.filter((word) => !rangesIn(word)).flatMap((word) => splitCharacters(word)));
  const inRange = (code: number): boolean => ranges.some(([first, last]) => code >= first && code <= last);
  return characters.filter((character) => typed.has(character) || inRange(codeOf(character)));
}
