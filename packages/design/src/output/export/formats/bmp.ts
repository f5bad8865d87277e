import { LEVEL_VALUES, msg, type Picture } from '@vfd-studio/protocol';
import type { Exporter } from '../exporter.ts';
import { chosenFrame, chosenScene, frameOption, sceneOption } from '../options.ts';
import { stillPicture } from '../scene-pictures.ts';

const FILE_HEADER_BYTES = 14;
const INFO_HEADER_BYTES = 40;

/** One bit a dot, or four where there are greys. Rows run from the bottom up, each padded to four bytes. */
function encodeBmp({ width, height, dots }: Picture): Uint8Array {
  const hasGreys = dots.some((dot) => dot !== 0 && dot !== 255);
  const palette: readonly number[] = hasGreys ? LEVEL_VALUES : [0, 255];
  const bits = hasGreys ? 4 : 1;
  const rowBytes = Math.ceil((width * bits) / 32) * 4;
  const paletteAt = FILE_HEADER_BYTES + INFO_HEADER_BYTES;
  const dotsAt = paletteAt + 4 * 2 ** bits;
  const bytes = new Uint8Array(dotsAt + rowBytes * height);
  const view = new DataView(bytes.buffer);
  bytes.set([0x42, 0x4d]);
  view.setUint32(2, bytes.length, true);
  view.setUint32(10, dotsAt, true);
  view.setUint32(14, INFO_HEADER_BYTES, true);
  view.setInt32(18, width, true);
  view.setInt32(22, height, true);
  view.setUint16(26, 1, true); // planes
  view.setUint16(28, bits, true);
  view.setUint32(34, rowBytes * height, true);
  palette.forEach((grey, index) => bytes.set([grey, grey, grey], paletteAt + 4 * index));
  dots.forEach((dot, i) => {
    const bit = (i % width) * bits;
    const at = dotsAt + (height - 1 - Math.floor(i / width)) * rowBytes + (bit >> 3);
    bytes[at] = (bytes[at] ?? 0) | (palette.indexOf(dot) << (8 - bits - (bit & 7)));
  });
  return bytes;
}

export const bmp: Exporter = {
  id: 'bmp',
  label: 'BMP',
  group: msg`Pictures`,
  description: msg`One frame of the whole canvas, one bit a dot, or four where it has greys.`,
  extension: '.bmp',
  pictureType: 'image/bmp',
  options: [sceneOption, frameOption],
  write(project, values) {
    const scene = chosenScene(project, values);
    return { subject: scene.name, contents: encodeBmp(stillPicture(project, scene, chosenFrame(values))) };
  },
};
