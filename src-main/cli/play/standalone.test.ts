import { existsSync, mkdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  isPatternLit,
  scratchFolder,
  screenPgm,
  type ScratchFolder,
} from '../../../test-support/cli-files.ts';
import { noise } from '../../../test-support/timelines.ts';

const PLAY = 'play -m gp1212a02a frames --standalone';
const FRAMES = [0, 1, 2].map((shift) => screenPgm((x, y) => isPatternLit(x + shift, y)));

function folderOf(frames: readonly Buffer[]): ScratchFolder {
  const folder = scratchFolder();
  mkdirSync(folder.path('frames'));
  frames.forEach((frame, index) => folder.write(`frames/${index}.pgm`, frame));
  return folder;
}

describe('play --standalone', () => {
  it('makes a folder loop from power-up, and tells of the rounding', async () => {
    const { vfd, read } = folderOf(FRAMES);
    const played = await vfd(`${PLAY} --fps 6 -o loop.bin`);
    expect(played).toMatchObject({
      code: 0,
      stderr: expect.stringContaining("rounded to the macro's 0.1 s"),
    });
    // The frames start at 0, 0.2 and 0.3 s, and a round takes 0.5 s.
    await vfd('render -m gp1212a02a loop.bin --power-cycle --at 750 -o shown.pgm');
    expect(read('shown.pgm')).toEqual(FRAMES[1]);
  });

  it('asks for --yes before it opens a device, and for a module with a macro', async () => {
    const { vfd, path } = folderOf(FRAMES);
    expect(await vfd(`${PLAY} --port`, path('no-port'))).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/stored macro[^]*--yes/),
    });
    expect(await vfd('play -m tgp1118ba4 frames --standalone --virtual')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('no macro'),
    });
  });

  it('writes no byte of what does not fit', async () => {
    const screens = Array.from({ length: 165 }, (_, index) => noise(256, 64, index + 1).inks);
    const { vfd, path } = folderOf(screens.map((inks) => screenPgm((x, y) => Boolean(inks[y * 256 + x]))));
    expect(await vfd(`${PLAY} -o loop.bin`)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/[\d,]+ bytes over/),
    });
    expect(existsSync(path('loop.bin'))).toBe(false);
  }, 60_000);
});
