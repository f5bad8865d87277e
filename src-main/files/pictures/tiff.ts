import type { PictureDecoder } from './decoder.ts';
import { decodeStill } from './sharp.ts';

/** The first page only: the others are thumbnails or other documents, not frames. */
export const tiff: PictureDecoder = {
  format: 'TIFF',
  recognises: (head) => ['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].some((mark) => head.startsWith(mark)),
  decode: decodeStill,
};
