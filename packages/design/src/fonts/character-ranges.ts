import { msg, VfdError } from '@vfd-studio/protocol';

export type CodeRange = readonly [first: number, last: number];

const LAST_CODE = 0x10ffff;
const MOST_AT_ONCE = 65_536;
const MARKED = /^(?:U\+|0x)([\da-f]{1,6})$/i;
const BARE = /^([\da-f]{1,6})$/i;
const TWO_ENDS = /^(.+?)(?:-|–|\.\.)(.+)$/u;

export const codeOf = (character: string): number => character.codePointAt(0) ?? 0;

const isOneCharacter = (text: string): boolean => /^.$/u.test(text);

function hexCode(text: string, mayBeBare: boolean): number | undefined {
  const digits = (MARKED.exec(text) ?? (mayBeBare ? BARE.exec(text) : null))?.[1];
  return digits === undefined ? undefined : parseInt(digits, 16);
}

/** `A-F` is six letters. `0-7F` is codes, since one end cannot be a character. `a-be` is a word. */
function rangeOf(text: string, mayBeBare: boolean): CodeRange | undefined {
  const alone = hexCode(text, mayBeBare);
  if (alone !== undefined) return [alone, alone];
  const [, from, to] = TWO_ENDS.exec(text) ?? [];
  if (from === undefined || to === undefined) return undefined;
  const asCode = (end: string, other: string): number | undefined => {
    if (!isOneCharacter(end)) return hexCode(end, true);
    return /^\d$/.test(end) && !isOneCharacter(other) ? Number(end) : codeOf(end);
  };
  if (/^\D$/u.test(from) && /^[a-f]{2,}$/i.test(to)) return undefined;
  const [first, last] = [asCode(from, to), asCode(to, from)];
  return first === undefined || last === undefined ? undefined : [first, last];
}

/**
 * Reads `A-Z`, `20-7E`, `U+0410..U+044F` or `0xB0`, or several with commas between. Undefined for any other word.
 * A lone `B0` is a code beside a range or where `onlyCodes` is set, and else two characters.
 */
export function rangesIn(word: string, onlyCodes = false): CodeRange[] | undefined {
  const whole = rangeOf(word, onlyCodes);
  if (whole) return [whole];
  const parts = word.split(/[,;]/).filter(Boolean);
  if (!parts.some((part) => rangeOf(part, onlyCodes))) return undefined;
  const ranges = parts.map((part) => rangeOf(part, true));
  return ranges.every((range) => range !== undefined) ? ranges : undefined;
}

/** The characters of each word's ranges, without surrogates. `otherWord` reads a word that is no range. */
export function expandRanges(text: string, otherWord?: (word: string) => string[]): string[] {
  let count = 0;
  function expand(word: string, [first, last]: CodeRange): string[] {
    if (last > LAST_CODE)
      throw new VfdError('input', msg`${word} lies beyond Unicode.`, msg`The last code is U+10FFFF.`);
    if (last < first)
      throw new VfdError('input', msg`${word} runs backwards.`, msg`Put the lower character first.`);
    if ((count += last - first + 1) > MOST_AT_ONCE) {
      const message = msg`The ranges hold more than ${MOST_AT_ONCE} characters.`;
      throw new VfdError('input', message, msg`Choose narrower ones.`);
    }
    const all = Array.from({ length: last - first + 1 }, (_, at) => String.fromCodePoint(first + at));
    return all.filter((character) => !/\p{Cs}/u.test(character));
  }
  return (text.match(/\S+/g) ?? []).flatMap((word) => {
    const ranges = rangesIn(word, !otherWord);
    if (ranges) return ranges.flatMap((range) => expand(word, range));
    if (otherWord) return otherWord(word);
    const remedy = msg`Write ranges or hexadecimal codes, such as A-Z, 20-7E, B0.`;
    throw new VfdError('input', msg`"${word}" is not a Unicode range.`, remedy);
  });
}
