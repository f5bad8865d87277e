import { projectFromText } from '@vfd-studio/design/edit';
import { serializeProject } from '@vfd-studio/design/model';
import { expect, it, onTestFinished } from 'vitest';
import { isPatternLit, scratchFolder } from '../../test-support/cli-files.ts';
import { hasPty, openPtyPair } from '../../test-support/pty.ts';
import { startVirtual } from '../../test-support/vfd.ts';

const M = '-m gu140x16g';
const dots = Uint8Array.from({ length: 140 * 16 }, (_, at) =>
  isPatternLit(at % 140, Math.floor(at / 140)) ? 255 : 0,
);
const PICTURE = Buffer.concat([Buffer.from('P5\n140 16\n255\n'), dots]);

it.each(['', ' --bridge los-panel'])('shows and renders a picture dot for dot%s', async (link) => {
  const { vfd, read, write } = scratchFolder();
  write('in.pgm', PICTURE);
  expect(await vfd(`show ${M} in.pgm -o out.bin${link}`)).toMatchObject({ code: 0 });
  expect(await vfd(`render ${M} out.bin -o out.pgm${link}`)).toMatchObject({ code: 0, stderr: '' });
  expect(read('out.pgm').equals(PICTURE)).toBe(true);
});

it('flashes a project whose text reads back', async () => {
  const { vfd, write } = scratchFolder();
  write('sign.vfdproj', serializeProject(projectFromText('gu140x16g', 'Café ¥5\nGrüße')));
  expect(await vfd('flash sign.vfdproj -o out.bin')).toMatchObject({ code: 0 });
  expect((await vfd(`render ${M} out.bin -o out.pgm --text`)).stdout).toBe('Café ¥5\nGrüße\n');
});

it('lists a stream, counting a prefix with its instruction', async () => {
  const { vfd, write } = scratchFolder();
  write('in.hex', '0F F0 00 0F 41 FF');
  expect(JSON.parse((await vfd(`decode ${M} in.hex --json`)).stdout)).toMatchObject([
    { offset: 0, length: 4, name: 'setGraphicCursor', fields: { x: 0, y: 15 } },
    { offset: 4, length: 1, name: 'writeData' },
    { offset: 5, length: 1, name: 'readStatus' },
  ]);
});

it.skipIf(!hasPty)('shows a picture on a virtual module at the far end of a cable', async () => {
  const { vfd, read, write, path } = scratchFolder();
  const cable = await openPtyPair();
  const virtual = await startVirtual('gu140x16g', cable.module, path('glass.pgm'));
  onTestFinished(async () => {
    await virtual.stop();
    await cable.close();
  });
  write('in.pgm', PICTURE);
  expect(await vfd(`show ${M} in.pgm --port`, cable.host)).toMatchObject({ code: 0 });
  await expect.poll(() => read('glass.pgm').equals(PICTURE), { timeout: 5000 }).toBe(true);
});
