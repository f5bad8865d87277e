import { msg, splitCharacters, type Words } from '@vfd-studio/protocol';
import { codeLabel } from '../../model/code-label.ts';
import { allCanvases } from '../../model/find.ts';
import type { Project } from '../../model/schema.ts';
import { expandRanges } from '../character-ranges.ts';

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

/** From ranges and codes such as `20-7E, A-Z, U+3041-U+3096, B0`. A line each, so that accents stay on their own. */
export function charactersInRanges(ranges: string): string {
  // With no plain characters about, a dash or a comma that stands apart still belongs to its neighbours.
  return expandRanges(ranges.replace(/\s+/g, ' ').replace(/ ?(-|–|\.\.) | (?=[,;](?: |$))/g, '$1')).join(
    '\n',
  );
}

/** Everything in the project's texts and scrolls, and in its fields' samples. */
export function charactersInProject(project: Project): string {
  const texts = allCanvases(project).flatMap(({ items }) =>
    items.map((item) => ('text' in item ? item.text : '')),
  );
  return distinctCharacters([...texts, ...project.fields.map(({ sample }) => sample)].join('\n')).join('');
}

/** For a message: the first few, and how many more. One that shows nothing is named by its code. */
export function listCharacters(characters: readonly string[]): Words {
  const named = characters
    .slice(0, NAMED_AT_MOST)
    .map((one) => (/^[\p{C}\p{Z}\p{M}]/u.test(one) ? codeLabel(one) : one));
  return characters.length > named.length
    ? msg`${named.join(' ')} and ${characters.length - named.length} more`
    : named.join(' ');
}
