import { createItem, createProject, serializeProject } from '@vfd-studio/design/model';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../test-support/cli-files.ts';

function folderWithPlate() {
  const project = createProject('gp1212a02a');
  project.scenes[0].items = [
    {
      ...createItem('text', { name: 'Serial', text: 'No.{serial}', font: '6x8', x: 0, y: 0 }),
      sendAs: 'module',
    },
  ];
  const folder = scratchFolder();
  folder.write('plate.vfdproj', serializeProject(project));
  return folder;
}

it('--set reaches the wire and an export as text', async () => {
  const { vfd, read } = folderWithPlate();
  expect(await vfd('flash plate.vfdproj -o out.bin --set serial=A={serial}}')).toMatchObject({ code: 0 });
  expect(read('out.bin').toString('latin1')).toContain('No.A={serial}}');
  await vfd('export plate.vfdproj --format xbm -o 1.xbm --set serial=1');
  await vfd('export plate.vfdproj --format xbm -o 2.xbm --set serial=2');
  expect(read('1.xbm')).not.toEqual(read('2.xbm'));
});

it.each([
  ['flash plate.vfdproj -o out.bin', '--set serial=VALUE'],
  ['check plate.vfdproj --set seriel=1', 'Its fields are {serial}'],
  ['check plate.vfdproj --set serial', 'Give a name and a value'],
  ['check plate.vfdproj --set serial=1 --set serial=2', 'only one value'],
])('vfd %s is refused', async (words, message) => {
  expect(await folderWithPlate().vfd(words)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
