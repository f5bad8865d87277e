import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../test-support/files.ts';
import { startVfd } from '../../test-support/vfd.ts';

async function show(text, flags) {
  const cwd = scratchFolder();
  const run = (line) => startVfd(line.split(' '), { cwd }).result;
  writeFileSync(join(cwd, 'in'), text);
  const { code, stderr } = await run(`show -m gu140x16g in -o out.bin ${flags}`);
  if (code !== 0) return { code, stderr };
  await run('render -m gu140x16g out.bin -o out.pgm');
  const dots = [...readFileSync(join(cwd, 'out.pgm')).subarray(-140 * 16)];
  return dots.flatMap((dot, i) => (dot ? [[i % 140, Math.floor(i / 140)]] : []));
}

it('shows a C array in a given size and layout', async () => {
  expect(await show('char a[] = {0x01, 0x04};', '--size 2x4 --layout pages')).toEqual([
    [69, 6],
    [70, 8],
  ]);
});

it('crops, fits and dithers', async () => {
  const lit = await show('P2 2 1 255 255 64', '--crop 1,0,1,1 --fit stretch --dither ordered');
  expect(lit).toHaveLength((140 * 16) / 4);
});

it.each(['--gamma 0', '--crop 0,0,3,1'])('refuses %s', async (flags) => {
  expect(await show('P2 2 1 255 255 64', flags)).toEqual({
    code: 2,
    stderr: expect.stringMatching(/0\.2 to 5|2x1 pixels/),
  });
});
