import { expect, it } from 'vitest';
import { readSheet } from './sheet.ts';
import { ASCII_SHEET } from './sheets/ascii.ts';
import { KATAKANA_SHEET } from './sheets/katakana.ts';
import { LATIN_1_SHEET } from './sheets/latin-1.ts';
import { SYMBOL_SHEET } from './sheets/symbols.ts';

it('reads glyphs side by side, even those named # and .', () => {
  expect([...readSheet('\n#  .\n#. ..\n## .#\n\nx\n.#\n')]).toEqual([
    ['#', { width: 2, height: 2, dots: Uint8Array.of(255, 0, 255, 255) }],
    ['.', { width: 2, height: 2, dots: Uint8Array.of(0, 0, 0, 255) }],
    ['x', { width: 2, height: 1, dots: Uint8Array.of(0, 255) }],
  ]);
});

it('finds only 5x7 glyphs in the sheets', () => {
  for (const sheet of [ASCII_SHEET, KATAKANA_SHEET, LATIN_1_SHEET, SYMBOL_SHEET]) {
    const sizes = Array.from(readSheet(sheet).values(), ({ width, height }) => `${width}x${height}`);
    expect(new Set(sizes)).toEqual(new Set(['5x7']));
  }
});
