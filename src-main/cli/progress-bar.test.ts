import { expect, it } from 'vitest';
import { createProgressBar } from './progress-bar.ts';

function draw(isTTY: boolean) {
  const written: string[] = [];
  const bar = createProgressBar({ isTTY, columns: 36, write: (text) => written.push(text) });
  for (const sentBytes of [500, 501]) bar.show({ label: 'Writing flash', sentBytes, totalBytes: 1000 });
  bar.clear();
  return written;
}

it('draws one line that fits, only when it changes, and clears it', () => {
  expect(draw(true)).toEqual([`\r\x1b[K${'█'.repeat(12)}${'░'.repeat(12)}  50% Writi`, '\r\x1b[K']);
});

it('keeps out of logs', () => expect(draw(false)).toEqual([]));
