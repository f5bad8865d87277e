/** A `Message` is the application's own words, which a window translates. A string is always shown as it is. */
export type Words = Message | string;

/** Words for a person: their English, and the key and values from which another language is made. */
export class Message {
  /** The English with `{0}`, `{1}`… in the places of the values. */
  readonly key: string;
  readonly values: readonly (Words | number)[];
  readonly text: string;

  constructor(key: string, values: readonly (Words | number)[] = []) {
    this.key = key;
    this.values = values;
    this.text = key.replace(/\{(\d+)\}/g, (place, at: string) => {
      const value = values[Number(at)] ?? place;
      return typeof value === 'object' ? value.text : String(value);
    });
  }

  toString(): string {
    return this.text;
  }

  /** Logs and `--json` hold the English. */
  toJSON(): string {
    return this.text;
  }
}

/** Takes a message that has crossed to another thread too, where it has lost its methods. */
export const english = (words: Words): string => (typeof words === 'object' ? words.text : words);

/** Marks a text for translation, as in msg`"${name}" is locked.` */
export function msg(parts: TemplateStringsArray, ...values: (Words | number)[]): Message {
  return new Message(
    parts.reduce((key, part, at) => `${key}{${at - 1}}${part}`),
    values,
  );
}

/** `a, b, c`, or with `last` in the last comma's place. */
export function listOf(items: readonly Words[], last?: 'and' | 'or'): Words {
  if (items.length < 2) return items[0] ?? '';
  const cut = last ? items.length - 1 : items.length >> 1;
  const [head, tail] = [listOf(items.slice(0, cut)), listOf(items.slice(cut))];
  if (!last) return msg`${head}, ${tail}`;
  return last === 'and' ? msg`${head} and ${tail}` : msg`${head} or ${tail}`;
}
