import type { PictureDecoder } from './decoder.ts';
import { decodeStill } from './sharp.ts';

export const jpeg: PictureDecoder = {
  format: 'JPEG',
  recognises: (head) => head.startsWith('\xff\xd8\xff'),
  decode: decodeStill,
};
