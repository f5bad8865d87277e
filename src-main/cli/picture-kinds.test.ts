import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { framesFromImage } from '@vfd-studio/design/edit';
import { getModule } from '@vfd-studio/protocol';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../test-support/files.ts';
import { hasShared, needsShared, sharedPath } from '../../test-support/shared.ts';
import { startVfd } from '../../test-support/vfd.ts';
import { readPictureFile } from '../files/pictures.ts';

const { spec } = getModule('gp1212a02a');
const pathOf = (name) => sharedPath('inputs', 'pictures', name);

/** The screens that show a right result: each of its frames, which stand side by side, in the middle. */
async function rightScreens(name, count) {
  const { width: all, height, frames } = await readPictureFile(pathOf(name.replace(/\.\w+$/, '.right.png')));
  const width = all / count;
  return Array.from({ length: count }, (_, frame) => {
    const dots = new Uint8Array(spec.width * spec.height);
    const corner = ((spec.height - height) / 2) * spec.width + (spec.width - width) / 2;
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++)
        dots[corner + y * spec.width + x] = frames[0].rgba[(y * all + frame * width + x) * 4];
    return Buffer.from(dots).toString('hex');
  });
}

describe.skipIf(!hasShared)(needsShared('pictures as people bring them'), () => {
  it.each([
    ['enlarged.png', 1],
    ['zero-delay.gif', 4],
    ['animated.png', 4],
    ['icon.ico', 1],
    ['sprite.piskel', 1],
  ])('%s gives its right result', async (name, count) => {
    const { frames } = framesFromImage(spec, await readPictureFile(pathOf(name)));
    expect(frames.map(({ picture }) => Buffer.from(picture.dots).toString('hex'))).toEqual(
      await rightScreens(name, count),
    );
  });

  it('plays a folder of enlarged art at its own dots, and says so', async () => {
    const cwd = scratchFolder();
    const run = (line) => startVfd(line.split(' '), { cwd }).result;
    mkdirSync(join(cwd, 'in'));
    for (const name of ['1.png', '2.png']) copyFileSync(pathOf('enlarged.png'), join(cwd, 'in', name));
    expect((await run('play -m gp1212a02a in -o out.bin')).stderr).toContain('enlarged 4 times');
    await run('render -m gp1212a02a out.bin -o out.pgm');
    const dots = readFileSync(join(cwd, 'out.pgm')).subarray(-spec.width * spec.height);
    expect([dots.toString('hex')]).toEqual(await rightScreens('enlarged.png', 1));
  });
});
