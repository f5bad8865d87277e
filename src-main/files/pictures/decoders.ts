import { decodePng } from './apng.ts';
import { aseprite } from './aseprite.ts';
import { bmp } from './bmp.ts';
import { cArray } from './c-array.ts';
import { delayNotes, type PictureDecoder } from './decoder.ts';
import { gif } from './gif.ts';
import { ico } from './ico.ts';
import { netpbm } from './netpbm.ts';
import { piskel } from './piskel.ts';
import { decodeAnimation, decodeStill } from './sharp.ts';
import { svg } from './svg.ts';

const png: PictureDecoder = {
  format: 'PNG',
  recognises: (head) => head.startsWith('\x89PNG'),
  decode: decodePng,
};

const jpeg: PictureDecoder = {
  format: 'JPEG',
  recognises: (head) => head.startsWith('\xff\xd8\xff'),
  decode: decodeStill,
};

const webp: PictureDecoder = {
  format: 'WebP',
  recognises: (head) => head.startsWith('RIFF') && head.startsWith('WEBP', 8),
  async decode(bytes, name) {
    const image = await decodeAnimation(bytes, name);
    return { ...image, notes: delayNotes(image) };
  },
};

/** The first page only: the others are thumbnails or other documents, not frames. */
const tiff: PictureDecoder = {
  format: 'TIFF',
  recognises: (head) => ['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].some((mark) => head.startsWith(mark)),
  decode: decodeStill,
};

export const DECODERS: readonly PictureDecoder[] = [
  png,
  jpeg,
  gif,
  bmp,
  webp,
  tiff,
  ico,
  aseprite,
  piskel,
  svg,
  netpbm,
  cArray,
];
