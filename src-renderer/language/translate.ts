import { Message } from '@vfd-studio/protocol';
import { IntlMessageFormat } from 'intl-messageformat';

export type Translate = (message: Message) => string;

/** `catalogue` holds an ICU message for each key. A key that it lacks shows in English. */
export function translator(locale: string, catalogue: Readonly<Record<string, string>>): Translate {
  const formats = new Map<string, IntlMessageFormat>();

  return function translate({ key, values }): string {
    const shown = values.map((value) => (typeof value === 'object' ? translate(value) : String(value)));
    const source = Object.hasOwn(catalogue, key) ? catalogue[key] : undefined;
    if (source === undefined) return new Message(key, shown).text;
    const format = formats.get(key) ?? new IntlMessageFormat(source, locale, undefined, { ignoreTag: true });
    formats.set(key, format);
    return String(format.format(Object.fromEntries(shown.entries())));
  };
}
