import { toDisplayString } from 'vue';

const PLACE = /\{(\d)\}/g;

export type Translate = (english: string, values?: readonly unknown[]) => string;

/** Puts each value in place of its `{0}`, `{1}`…, as it is. */
export const fill: Translate = (text, values = []) =>
  values.length === 0 ? text : text.replace(PLACE, (_, at: string) => toDisplayString(values[Number(at)]));

function patternOf(english: string): RegExp {
  const literal = english.replace(/[.*+?^$()|[\]\\]/g, '\\$&');
  return new RegExp(`^${literal.replace(PLACE, '(.+?)')}$`, 's');
}

/**
 * Text without `values` may have its values in it already, as an error's message does. It is then matched
 * against the catalogue's whole sentences; shorter patterns would match too much.
 */
export function translator(catalogue: ReadonlyMap<string, string>): Translate {
  const sentences = [...catalogue]
    .filter(([english]) => english.includes('{0}') && /[.?]$/.test(english))
    .sort(([one], [other]) => other.length - one.length)
    .map(([english, translated]) => ({ pattern: patternOf(english), translated }));
  return (english, values) => {
    const known = catalogue.get(english);
    if (known !== undefined || values) return fill(known ?? english, values);
    for (const { pattern, translated } of sentences) {
      const match = pattern.exec(english);
      if (match) return fill(translated, match.slice(1));
    }
    return english;
  };
}
