import { splitCharacters, VfdError } from '@vfd-studio/protocol';
import type { Project } from '../../project/schema.ts';
import { isCharacterCode } from './source.ts';

const MAX_RANGE_CHARACTERS = 65_536;
const NAMED_AT_MOST = 24;

/** Each character once, in order, without control characters. */
export function distinctCharacters(text: string): string[] {
  return [
    ...new Set(
      text
        .split(/\p{Cc}/u)
        .flatMap((line) => (line.match(/[^]{1,500}(?:\P{M}\p{M}*)?/gu) ?? []).flatMap(splitCharacters)),
    ),
  ];
}

/** From hexadecimal ranges such as `20-7E, U+3041-U+3096, B0`. A line each, so that accents stay on their own. */
export function charactersInRanges(ranges: string): string {
  const characters: string[] = [];
  for (const range of ranges
    .replace(/\s*(-|–|\.\.)\s*/g, '-')
    .split(/[\s,;]+/)
    .filter(Boolean)) {
    const [, from = '', to = from] =
      /^(?:U\+|0x)?([\da-f]{1,6})(?:-(?:U\+|0x)?([\da-f]{1,6}))?$/i.exec(range) ?? [];
    const [first, last] = [parseInt(from, 16), parseInt(to, 16)];
    if (!(first <= last && last <= 0x10ffff))
      throw new VfdError(
        'input',
        `"${range}" is not a Unicode range.`,
        'Write hexadecimal codes, lowest first, such as 20-7E, B0.',
      );
    if (characters.length + last - first >= MAX_RANGE_CHARACTERS)
      throw new VfdError(
        'input',
        `The ranges hold more than ${MAX_RANGE_CHARACTERS} characters.`,
        'Choose narrower ones.',
      );
    for (let code = first; code <= last; code++)
      if (isCharacterCode(code)) characters.push(String.fromCodePoint(code));
  }
  return characters.join('\n');
}

/** Everything in the project's text layers, text boxes and scrolls, and in its fields' samples. */
export function charactersInProject({ scenes, fields }: Project): string {
  const texts = scenes.flatMap(({ layers, elements }) =>
    [...layers, ...elements].map((item) => ('text' in item ? item.text : '')),
  );
  return distinctCharacters([...texts, ...fields.map(({ sample }) => sample)].join('\n')).join('');
}

/** For a message: the first few, and how many more. One that shows nothing is named by its code. */
export function nameCharacters(characters: readonly string[]): string {
  const code = (character: string): string =>
    `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  const named = characters
    .slice(0, NAMED_AT_MOST)
    .map((one) => (/^[\p{C}\p{Z}\p{M}]/u.test(one) ? code(one) : one));
  return (
    named.join(' ') +
    (characters.length > named.length ? ` and ${characters.length - named.length} more` : '')
  );
}
