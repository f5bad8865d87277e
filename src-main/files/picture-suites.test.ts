import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { refusalOf } from '../../test-support/files.ts';
import { hasShared, needsShared, sharedPath } from '../../test-support/shared.ts';
import { decodePicture, readPictureFile } from './pictures.ts';

const names = (folder, extension) =>
  readdirSync(sharedPath('inputs', folder)).filter((name) => name.endsWith(extension));
const bytesOf = (folder, name) => readFileSync(sharedPath('inputs', folder, name));
const open = (folder, name) => readPictureFile(sharedPath('inputs', folder, name));
/** The colour under a transparent pixel means nothing. */
const visible = (rgba) =>
  Buffer.from(rgba.map((value, i) => (rgba[i | 3] === 0 ? 0 : value))).toString('hex');

/** Mean brightness in a grid of 2x2 blocks: the same scene gives the same figures at any size or depth. */
function blocks({ width, height, frames: [{ rgba }] }) {
  const sums = new Array(4).fill(0);
  for (let i = 0; i < width * height; i++) {
    const block =
      Math.floor((Math.floor(i / width) * 2) / height) * 2 + Math.floor(((i % width) * 2) / width);
    sums[block] +=
      ((0.3 * rgba[i * 4] + 0.59 * rgba[i * 4 + 1] + 0.11 * rgba[i * 4 + 2]) * rgba[i * 4 + 3]) / 255;
  }
  return sums.map((sum) => (sum * 4) / (width * height));
}

describe.skipIf(!hasShared)(needsShared('pictures from other programs'), () => {
  it('opens all of PngSuite, interlaced files equal to their plain twins', async () => {
    for (const name of names('pngsuite', '.png')) {
      const image = await open('pngsuite', name);
      expect(image.frames[0].rgba.length, name).toBe(image.width * image.height * 4);
      if (name.startsWith('basi'))
        expect(image, name).toEqual(await open('pngsuite', name.replace('basi', 'basn')));
    }
  });

  it('sees one scene, the right way up, throughout BMP Suite', async () => {
    // The files of 2 and 12 colours are dithered too coarsely to compare by brightness.
    const reference = blocks(await open('bmpsuite', 'rgb24.bmp'));
    for (const name of names('bmpsuite', '.bmp').filter((each) => !/^pal[14]/.test(each))) {
      const errors = blocks(await open('bmpsuite', name)).map((mean, i) => Math.abs(mean - reference[i]));
      expect(Math.max(...errors), name).toBeLessThan(8);
    }
  });

  it.each([
    ['pal1', ['pal1wb']],
    ['pal4', ['pal4rle']],
    ['pal8', ['pal8-0', 'pal8os2', 'pal8rle', 'pal8topdown', 'pal8v4', 'pal8v5']],
    ['rgb24', ['rgb24pal', 'rgb32', 'rgb32bf']],
  ])('reads the other encodings of %s.bmp the same', async (first, others) => {
    const expected = await open('bmpsuite', `${first}.bmp`);
    for (const name of others) expect(await open('bmpsuite', `${name}.bmp`), name).toEqual(expected);
  });

  it('refuses every BMP when it is cut short', async () => {
    for (const name of names('bmpsuite', '.bmp')) {
      const whole = bytesOf('bmpsuite', name);
      for (const length of [20, Math.floor(whole.length * 0.8)])
        expect(await refusalOf(decodePicture(name, whole.subarray(0, length))), name).toContain('cut short');
    }
  });

  it('gives the frames and delays that the GIF suite lists', async () => {
    for (const name of names('gif', '.conf')) {
      const sections = bytesOf('gif', name)
        .toString()
        .split(/^\[frame\d+\]/m)
        .slice(1);
      const expected = sections.map((section) => ({
        pixels: visible(bytesOf('gif', /pixels = (\S+)/.exec(section)[1])),
        delayMs: /delay = (\d+)/.exec(section)?.[1] * 10 || undefined,
      }));
      const { frames } = await open('gif', name.replace('.conf', '.gif'));
      expect(
        frames.map(({ rgba, delayMs }) => ({ pixels: visible(rgba), delayMs })),
        name,
      ).toEqual(expected);
    }
  });

  it('opens everyday files', async () => {
    expect(await open('everyday', 'phone-photo-sideways.JPG')).toMatchObject({ width: 256, height: 64 });
    expect((await open('everyday', 'really-a-bmp.png')).frames).toHaveLength(1);
    expect((await open('everyday', 'one-frame.gif')).frames).toHaveLength(1);
  });
});
