import { expect, test } from 'vitest';
import { recordingSink, type RecordingSink } from '../../test-support/value-sink.ts';
import { createTopicReader } from './mqtt-topics.ts';

const MAPPED = [
  { field: 'level', topic: 'plug', key: 'ENERGY.Power.1' },
  { field: 'title', topic: 'player/title' },
  { field: 'title', topic: 'sign/song' },
];
const createSink = (): RecordingSink =>
  recordingSink({ name: 'title', sample: '' }, { name: 'level', type: 'number', sample: 0 });

function after(...messages: [topic: string, payload: string][]): RecordingSink {
  const sink = createSink();
  const reader = createTopicReader('sign', MAPPED, sink);
  for (const [topic, payload] of messages) reader.read(topic, Buffer.from(payload));
  return sink;
}

test('subscribes to no topic twice', () => {
  expect(createTopicReader('sign', MAPPED, createSink()).filters).toEqual(['sign/#', 'plug', 'player/title']);
});

test('reads one value, an object, a key and a quoted text', () => {
  const { updates, notes } = after(
    ['sign/title', '"Heroes"'],
    ['sign', '{"level": 2, "title": 3}'],
    ['plug', '{"ENERGY": {"Power": [4, 5]}}'],
    ['player/title', '"Caf\\u00e9"'],
    ['sign/song', '1.50'],
  );
  expect(updates).toEqual([
    { title: '"Heroes"' },
    { level: 2, title: '3' },
    { level: 5 },
    { title: 'Café' },
    { title: '1.50' },
  ]);
  expect(notes).toEqual([]);
});

test('passes over other signs’ names with one note, and takes the rest', () => {
  const { updates, notes } = after(['sign', '{"wind": 1, "level": 2, "__proto__": 1}'], ['sign/rain', '3']);
  expect(updates).toEqual([{ level: 2 }]);
  expect(notes).toEqual([expect.stringContaining('"wind"')]);
});

test('tells of a sensor without a value once each time that it goes', () => {
  const { updates, notes } = after(
    ...['unavailable', 'unknown', '', '4', 'unknown'].map((text): [string, string] => ['sign/level', text]),
  );
  expect(updates).toEqual([{ level: 4 }]);
  expect(notes).toEqual(Array(2).fill('The broker has no value for {level} at present.'));
});

test.each([
  ['sign/level', '101', 'from 0 to 100'],
  ['sign', 'level=1', 'not a JSON object'],
  ['plug', '{"ENERGY": {}}', 'no JSON key'],
  ['sign/title', 'a\x1b', 'control character'],
  ['sign/title', 'a'.repeat(70_000), 'bytes'],
])('refuses a bad message on %s once (%#)', (topic, payload, cause) => {
  const { updates, notes } = after([topic, payload], [topic, payload]);
  expect(updates).toEqual([]);
  expect(notes).toEqual([expect.stringContaining(cause)]);
});
