import type { PictureDecoder } from './decoder.ts';
import { decodeAnimation } from './sharp.ts';

export const gif: PictureDecoder = {
  format: 'GIF',
  recognises: (head) => /^GIF8[79]a/.test(head),
  decode: decodeAnimation,
};
