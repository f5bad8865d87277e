import { toDisplayString } from 'vue';
import { PLACE, withValues } from './places.ts';
import { wordingReader } from './wordings.ts';

const MOST_REMEMBERED = 2000;

export type Translate = (english: string, values?: readonly unknown[]) => string;

/** Puts each value in place of its `{0}`, `{1}`…, as it is. */
export const fill: Translate = (text, values = []) =>
  values.length === 0
    ? text
    : text.replace(PLACE, (_, __, at: string) => toDisplayString(values[Number(at)]));

/** Text without `values` may have its values in it already, as an error's message does. */
export function translator(catalogue: ReadonlyMap<string, string>): Translate {
  const read = wordingReader(catalogue);
  const remembered = new Map<string, string>();

  function finished(english: string): string {
    // A component may be handed what its parent has translated already.
    if (/[。？]$/.test(english)) return english;
    if (remembered.size > MOST_REMEMBERED) remembered.clear();
    const translated = remembered.get(english) ?? read(english) ?? english;
    remembered.set(english, translated);
    return translated;
  }

  return (english, values) => {
    if (!values) return finished(english);
    const translated = catalogue.get(english);
    if (translated === undefined || values.length === 0) return translated ?? fill(english, values);
    return withValues(translated, (at, kind) => {
      const value = toDisplayString(values[at]);
      return kind === '+' ? finished(value) : value;
    });
  };
}
