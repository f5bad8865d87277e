import type { PictureDecoder } from './decoder.ts';
import { decodeStill } from './sharp.ts';

export const png: PictureDecoder = {
  format: 'PNG',
  recognises: (head) => head.startsWith('\x89PNG'),
  decode: decodeStill,
};
