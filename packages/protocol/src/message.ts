/** A `Message` is the application's own words, which a window translates. A string is always shown as it is. */
export type Words = Message | string;

/** Words for a person: their English, and the key and values from which another language is made. */
export class Message {
  /** The English with `{0}`, `{1}`… in the places of the values. */
  readonly key: string;
  readonly values: readonly (Words | number)[];
  readonly text: string;

  constructor(key: string, values: readonly (Words | number)[] = [], text: string = fill(key, values)) {
    this.key = key;
    this.values = values;
    this.text = text;
  }

  toString(): string {
    return this.text;
  }

  /** Logs and `--json` hold the English. */
  toJSON(): string {
    return this.text;
  }
}

/** Takes a message that has crossed to another thread too, where it has lost its methods. @internal */
export const english = (words: Words | number): string =>
  typeof words === 'object' ? words.text : String(words);

const fill = (key: string, values: Message['values']): string =>
  key.replace(/\{(\d+)\}/g, (place, at: string) => english(values[Number(at)] ?? place));

/** Each template's key is made once, since a decoder can make a message for every few bytes. */
const keys = new WeakMap<TemplateStringsArray, string>();

/** Marks a text for translation, as in msg`"${name}" is locked.` @internal */
export function msg(parts: TemplateStringsArray, ...values: (Words | number)[]): Message {
  let key = keys.get(parts);
  if (key === undefined) keys.set(parts, (key = parts.reduce((all, part, at) => `${all}{${at - 1}}${part}`)));
  return new Message(
    key,
    values,
    parts.reduce((all, part, at) => all + english(values[at - 1] ?? '') + part),
  );
}

/** Gives `plain` its `words`. They are not enumerable, so that it still prints and compares as plain data. */
export const withWords = <const T extends object>(
  plain: T,
  words: Message,
): T & { readonly words?: Message } =>
  Object.defineProperty(plain, 'words', { value: words, configurable: true });

/** `a, b, c`, or with `last` in the last comma's place. @internal */
export function listOf(items: readonly Words[], last?: 'and' | 'or'): Words {
  if (items.length < 2) return items[0] ?? '';
  const cut = last ? items.length - 1 : items.length >> 1;
  const [head, tail] = [listOf(items.slice(0, cut)), listOf(items.slice(cut))];
  if (!last) return msg`${head}, ${tail}`;
  return last === 'and' ? msg`${head} and ${tail}` : msg`${head} or ${tail}`;
}
