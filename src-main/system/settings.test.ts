import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { scratchFolder } from '../../test-support/files.ts';
import { createSettings } from './settings.ts';

const COUNT = { key: 'count', schema: z.int(), fallback: 0 };
const HEADER = { format: 'vfd-studio-settings', version: 1 };
const addOne = (settings) => settings.update(COUNT, (count) => count + 1);

function startWith(text) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'settings.json'), text);
  const read = (name = 'settings.json') => readFileSync(join(folder, name), 'utf8');
  return { folder, read, settings: createSettings(folder) };
}

describe('settings', () => {
  it('creates its folder and loses none of several changes at once', async () => {
    const folder = join(scratchFolder(), 'new');
    await Promise.all([1, 2, 3].map(() => addOne(createSettings(folder))));
    expect(JSON.parse(readFileSync(join(folder, 'settings.json'), 'utf8'))).toEqual({ ...HEADER, count: 3 });
  });

  it('reads a file that Notepad saved, and keeps sections that it does not know', async () => {
    const { settings, read } = startWith(`\ufeff${JSON.stringify({ ...HEADER, count: 4, other: [1] })}\r\n`);
    await addOne(settings);
    expect(JSON.parse(read())).toEqual({ ...HEADER, count: 5, other: [1] });
  });

  it.each(['', '{"format": "vfd-st', '[]', JSON.stringify({ ...HEADER, count: 'many' })])(
    'starts afresh from the damaged file %j and keeps a copy',
    async (text) => {
      const { folder, settings, read } = startWith(text);
      writeFileSync(join(folder, 'settings.damaged-1.json'), 'earlier');
      await addOne(settings);
      expect(JSON.parse(read()).count).toBe(1);
      expect([read('settings.damaged-1.json'), read('settings.damaged-2.json')]).toEqual(['earlier', text]);
    },
  );

  it("never writes a newer release's file", async () => {
    const text = JSON.stringify({ ...HEADER, version: 2, count: 7 });
    const { folder, settings, read } = startWith(text);
    await addOne(settings);
    expect(await settings.read(COUNT)).toBe(1);
    expect([read(), ...readdirSync(folder)]).toEqual([text, 'settings.json']);
  });

  it('works from memory where its folder cannot be made', async () => {
    const settings = createSettings(join(startWith('').folder, 'settings.json', 'inside a file'));
    await addOne(settings);
    expect(await settings.read(COUNT)).toBe(1);
  });
});
