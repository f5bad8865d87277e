import type { PictureDecoder } from './decoder.ts';
import { decodeAnimation } from './sharp.ts';

export const webp: PictureDecoder = {
  format: 'WebP',
  recognises: (head) => head.startsWith('RIFF') && head.startsWith('WEBP', 8),
  decode: decodeAnimation,
};
