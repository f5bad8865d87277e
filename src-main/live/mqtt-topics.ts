import { inputError, type SourceSettings } from '@vfd-studio/api';
import { findField, quoteValue, typeOf, withValue } from '@vfd-studio/design/model';
import { msg, type Message } from '@vfd-studio/protocol';
import { errorWords } from '../system/disk-errors.ts';
import { jsonOf, objectOf, payloadText } from './payload.ts';
import type { ValueSink } from './source.ts';

type Mappings = NonNullable<NonNullable<SourceSettings['mqtt']>['topics']>;

export interface TopicReader {
  /** What to subscribe to. No two overlap, or a message could come twice. */
  readonly filters: string[];
  read(topic: string, payload: Uint8Array): void;
}

/** What Home Assistant publishes of a sensor that has no value. */
const NO_VALUE: readonly unknown[] = ['unavailable', 'unknown', null];

/** A key may itself hold dots, so the whole is tried before its first part. */
function valueAt(json: unknown, key: string): unknown {
  if (!json || typeof json !== 'object') return undefined;
  const own = (name: string): unknown => (Object.hasOwn(json, name) ? Reflect.get(json, name) : undefined);
  const dot = key.indexOf('.');
  return dot < 0 || Object.hasOwn(json, key) ? own(key) : valueAt(own(key.slice(0, dot)), key.slice(dot + 1));
}

/** Home Assistant publishes attributes as JSON, which puts a text in quotes. */
function unquoted(text: string): unknown {
  const json = jsonOf(text);
  return typeof json === 'string' || json === null ? json : text;
}

function checkTopic(topic: string): void {
  if (topic && !/[+#\p{Cc}]/u.test(topic)) return;
  throw inputError(
    msg`${quoteValue(topic)} is not the name of one topic.`,
    msg`Give the topic in full, without + or #.`,
  );
}

/** Turns a broker's messages into values. A fault is told once, and again only after a good value or another fault. */
export function createTopicReader(prefix: string, mappings: Mappings, sink: ValueSink): TopicReader {
  if (prefix) checkTopic(prefix);
  else if (mappings.length === 0)
    throw inputError(
      msg`The broker's address names no topic.`,
      msg`End it with a prefix, as in mqtt://broker/signs/hall.`,
    );
  for (const { field, topic } of mappings) {
    checkTopic(topic);
    if (!findField(sink, field))
      throw inputError(
        msg`The project has no field ${quoteValue(field)}.`,
        msg`Map the topic ${quoteValue(topic)} to one of its fields.`,
      );
  }
  const isOwn = (topic: string): boolean => prefix !== '' && `${topic}/`.startsWith(`${prefix}/`);
  /** By a field or a subscribed topic, never by a name that a publisher chose, so it cannot grow. */
  const told = new Map<string, string>();
  let hasPassedOver = false;

  function tell(subject: string, words: Message): void {
    if (told.get(subject) !== words.text) sink.note(words);
    told.set(subject, words.text);
  }

  const refused = (topic: string, error: unknown): Message =>
    msg`A message on ${quoteValue(topic)} was refused. ${errorWords(error)}`;

  function isAccepted(topic: string, name: string, value: unknown): boolean {
    const field = findField(sink, name);
    if (!field) {
      if (!hasPassedOver)
        sink.note(
          msg`The project has no field ${quoteValue(name)}. Such names from the broker are passed over.`,
        );
      hasPassedOver = true;
      return false;
    }
    // An empty message is how a retained value is taken back.
    if (NO_VALUE.includes(value) || (value === '' && ['number', 'switch'].includes(typeOf(field)))) {
      tell(`field ${name}`, msg`The broker has no value for {${name}} at present.`);
      return false;
    }
    try {
      withValue(field, value);
      told.delete(`field ${name}`);
      return true;
    } catch (error) {
      tell(`field ${name}`, refused(topic, error));
      return false;
    }
  }

  function entriesOf(topic: string, text: string, mapped: Mappings): [string, unknown][] {
    if (mapped.length === 0) {
      if (topic !== prefix) return [[topic.slice(prefix.length + 1), text]];
      return text === '' ? [] : Object.entries(objectOf(text));
    }
    return mapped.flatMap(({ field, key }): [string, unknown][] => {
      if (!key) return [[field, unquoted(text)]];
      const value = text === '' || NO_VALUE.includes(text) ? null : valueAt(jsonOf(text), key);
      if (value !== undefined) return [[field, value]];
      // Some devices send other keys in turn on one topic, so this is told only once.
      tell(
        `key ${field} ${topic}`,
        msg`A message on ${quoteValue(topic)} has no JSON key ${quoteValue(key)}.`,
      );
      return [];
    });
  }

  const others = new Set(mappings.map(({ topic }) => topic).filter((topic) => !isOwn(topic)));
  return {
    // `PREFIX/#` takes in PREFIX itself.
    filters: [...(prefix ? [`${prefix}/#`] : []), ...others],
    read(topic, payload) {
      const mapped = mappings.filter((one) => one.topic === topic);
      if (mapped.length === 0 && !isOwn(topic)) return;
      const subject = `topic ${mapped.length > 0 ? topic : prefix}`;
      try {
        const entries = entriesOf(topic, payloadText(payload), mapped).filter(([name, value]) =>
          isAccepted(topic, name, value),
        );
        if (entries.length === 0) return;
        sink.set(Object.fromEntries(entries));
        told.delete(subject);
      } catch (error) {
        tell(subject, refused(topic, error));
      }
    },
  };
}
