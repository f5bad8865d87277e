import { mkdirSync } from 'node:fs';
import { designAt } from '@vfd-studio/design/draw';
import { createItem } from '@vfd-studio/design/model';
import { getModule, VirtualModule } from '@vfd-studio/protocol';
import sharp from 'sharp';
import { expect, it, onTestFinished } from 'vitest';
import { isPatternLit, scratchFolder, screenPgm } from '../../test-support/cli-files.ts';
import { projectWith } from '../../test-support/drawn-projects.ts';
import { hasPty, openPtyPair } from '../../test-support/pty.ts';
import { runVfd, startVirtual } from '../../test-support/vfd.ts';
import { splitPgmStream } from './play/pgm-stream.ts';

const frames = [0, 1, 1, 2].map((n) => screenPgm((x, y) => isPatternLit(x, y) !== (x === n && y === 0)));
const dotsOf = (pgm) => pgm.subarray(-256 * 64);

/** The glass at each end that `--json` gave. */
function screensAt(id, stream, { stdout }) {
  const virtual = new VirtualModule(getModule(id));
  return JSON.parse(stdout).frames.map(({ end }, index, all) => {
    virtual.write(stream.subarray(all[index - 1]?.end ?? 0, end));
    return Buffer.from(virtual.emulator.picture().dots);
  });
}
const areFrames = (screens, wanted) =>
  screens.length === wanted.length && screens.every((dots, index) => dots.equals(dotsOf(wanted[index])));

it('plays a folder in name order, a GIF and standard input, with only the changes', async () => {
  const { vfd, path, read, write } = scratchFolder();
  mkdirSync(path('frames'));
  ['1', '2', '10', '11'].forEach((name, index) => write(`frames/${name}.pgm`, frames[index]));
  write('frames/notes.txt', 'Not a frame.');
  const folder = await vfd('play -m gp1212a02a frames -o folder.bin --json');
  expect(areFrames(screensAt('gp1212a02a', read('folder.bin'), folder), frames)).toBe(true);
  const ends = JSON.parse(folder.stdout).frames.map(({ end }) => end);
  // A bitmap write of 8 bytes, and a run across the tops of two columns.
  expect(ends.slice(1).map((end, index) => end - ends[index])).toEqual([10, 0, 10]);

  await runVfd(['play', '-m', 'gp1212a02a', '-', '-o', path('piped.bin')], { stdin: Buffer.concat(frames) });
  expect(read('piped.bin').equals(read('folder.bin'))).toBe(true);

  const two = frames.slice(0, 2);
  const raw = { width: 256, height: 128, pageHeight: 64, channels: 1 };
  write(
    'two.gif',
    await sharp(Buffer.concat(two.map(dotsOf)), { raw })
      .gif()
      .toBuffer(),
  );
  const gif = await vfd('play -m gp1212a02a two.gif -o gif.bin --json');
  expect(areFrames(screensAt('gp1212a02a', read('gif.bin'), gif), two)).toBe(true);
});

it('cuts a stream into frames wherever its pieces end, and names a broken frame', async () => {
  const split = async (pieces) => {
    const found = [];
    for await (const { bytes } of splitPgmStream(pieces.map((piece) => Buffer.from(piece, 'latin1'))))
      found.push(bytes.toString('latin1'));
    return found;
  };
  const pictures = ['P5\n# first\n2 1\n255\n\n#', 'P5 1 1 65535 P5'];
  const stream = pictures.join('');
  for (let at = 0; at <= stream.length; at++)
    expect(await split([stream.slice(0, at), stream.slice(at), '\n'])).toEqual(pictures);
  await expect(split([stream.slice(0, -1)])).rejects.toThrow(/Frame 2 .* cut short/);
  await expect(split(['GIF89a'])).rejects.toThrow(/not a binary PGM/);
  await expect(split([])).rejects.toThrow(/no frames/);
});

it('plays one round of a project into a file, and refuses options that do not suit it', async () => {
  const { vfd, read, write } = scratchFolder();
  const scroll = { name: 'News', x: 0, y: 8, width: 100, height: 8, font: '5x8', text: 'Unit {serial}' };
  const project = projectWith('vfm204', [createItem('scroll', scroll)]);
  write('sign.vfdproj', JSON.stringify(project));
  const played = await vfd('play sign.vfdproj --set serial=42 -o out.bin --json');
  const screens = screensAt('vfm204', read('out.bin'), played);
  // One pass of 135 dots, at five dots of 40 ms to a cell.
  expect(screens).toHaveLength(27);
  const filled = { ...project, fields: [{ name: 'serial', sample: '42' }] };
  expect(screens.at(-1).equals(designAt(filled, 5399).picture.dots)).toBe(true);
  expect(await vfd('play sign.vfdproj --invert --virtual')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--invert'),
  });
});

it.skipIf(!hasPty)('plays to a module on a serial port', async () => {
  const pty = await openPtyPair();
  onTestFinished(() => pty.close());
  const { path, read } = scratchFolder();
  const virtual = await startVirtual('gp1212a02a', pty.module, path('glass.pgm'));
  onTestFinished(async () => void (await virtual.stop()));
  const args = 'play -m gp1212a02a - --fps 20 --baud 38400 --json --port'.split(' ');
  const { stdout } = await runVfd([...args, pty.host], { stdin: Buffer.concat(frames) });
  expect(JSON.parse(stdout).confirmed).toBe('answered');
  expect(read('glass.pgm').equals(frames[3])).toBe(true);
});
