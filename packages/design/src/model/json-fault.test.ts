import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseProject } from './file.ts';
import { jsonFault } from './json-fault.ts';

test.each([
  ['"a": 1\n"b": 2\n}', 'is broken on line 4'],
  ['"a": [1,\n]\n}', 'is broken on line 4'],
  ['"a": yes\n}', 'is broken on line 3'],
  ['"a": "C:\\signs"\n}', 'is broken on line 3'],
  ['"a": "open\n}', 'is broken on line 3'],
  ['<<<<<<< HEAD\n}', 'is broken on line 3'],
  ['"a": {}\n}\n}', 'is broken on line 5'],
  ['"a": [\n1', 'is cut off on line 4'],
])('a syntax error names its line, with any line ends: %j', (rest, place) => {
  for (const end of ['\n', '\r\n', '\r']) {
    const text = `{\n"format": "vfd-studio-project",\n${rest}`.replaceAll('\n', end);
    expect(() => parseProject(Buffer.from(text), 'a.vfdproj')).toThrow(
      `a.vfdproj is damaged: its JSON ${place}.`,
    );
  }
});

test('sound JSON is passed over, up to the fault after it', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      const text = JSON.stringify(value, null, 2);
      expect(jsonFault(`${text}\n?`).text).toBe(`its JSON is broken on line ${text.split('\n').length + 1}`);
    }),
  );
});
