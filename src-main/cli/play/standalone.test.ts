import { existsSync, mkdirSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  isPatternLit,
  scratchFolder,
  screenPgm,
  type ScratchFolder,
} from '../../../test-support/cli-files.ts';
import { hasPty, openPtyPair } from '../../../test-support/pty.ts';
import { noise } from '../../../test-support/timelines.ts';
import { startVirtual } from '../../../test-support/vfd.ts';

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

  it.skipIf(!hasPty)('leaves a GIF looping on a module behind a serial port', async () => {
    const { vfd, path, read, write } = scratchFolder();
    const dots = Buffer.concat(FRAMES.map((pgm) => pgm.subarray(-256 * 64)));
    const raw = { width: 256, height: 64 * FRAMES.length, pageHeight: 64, channels: 1 };
    write(
      'loop.gif',
      await sharp(dots, { raw })
        .gif({ delay: [500, 500, 500] })
        .toBuffer(),
    );
    const pty = await openPtyPair();
    onTestFinished(() => pty.close());
    const virtual = await startVirtual('gp1212a02a', pty.module, path('glass.pgm'));
    onTestFinished(async () => void (await virtual.stop()));
    const played = await vfd('play -m gp1212a02a loop.gif --standalone --yes --baud 38400 --port', pty.host);
    expect(played.code, played.stderr).toBe(0);
    // The host has gone, so only the macro can bring the frames round again.
    const shown = () => FRAMES.findIndex((frame) => frame.equals(read('glass.pgm')));
    for (const index of [0, 1, 2, 0, 1]) await expect.poll(shown, { timeout: 20_000 }).toBe(index);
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
