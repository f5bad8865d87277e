import { gp1212a02a, modules } from '@vfd-studio/protocol';
import { expect, test } from 'vitest';
import { fillPage, readPage } from './module-pages.ts';

const PAGE = 'A\n<!-- commands -->\nold\n<!-- /commands -->\nB\n<!-- assumptions --><!-- /assumptions -->\nC';

test.each(modules)('the page of $spec.id is up to date', async (module) => {
  const { now, due } = await readPage(module);
  expect(now, 'Run `npm run docs`.').toBe(due);
});

test('only what stands between the markers is replaced', () => {
  const filled = fillPage(PAGE, gp1212a02a);
  expect(filled).toContain('| 4-1-1 | Clear display | `clearDisplay` | `1B 4A 43 44` |');
  expect(filled).toContain('- `i2c-address`: 70H is the 7-bit I²C address.');
  expect(filled.replace(/<!-- (\w+) -->.*<!-- \/\1 -->/gs, '')).toBe('A\n\nB\n\nC');
  expect(filled).not.toContain('\nold\n');
  expect(fillPage(filled, gp1212a02a)).toBe(filled);
});

test('a page without its markers is refused', () => {
  expect(() => fillPage(PAGE.replace('<!-- /commands -->', ''), gp1212a02a)).toThrow('<!-- /commands -->');
});
