import {
  arrayToImage,
  guessArrayShape,
  looksLikeCArray,
  MAX_ARRAY_TEXT,
  parseCArrays,
  statesItsShape,
  wrongLength,
  type CArray,
} from '@vfd-studio/design/edit';
import { decodeText } from '@vfd-studio/design/model';
import type { SourceImage } from '@vfd-studio/design/raster';
import { inputError } from '@vfd-studio/api';
import { msg } from '@vfd-studio/protocol';
import type { ArrayChoice, PictureDecoder } from './decoder.ts';
import { checkPictureSize } from './limits.ts';

export function readCArrays(bytes: Uint8Array): readonly CArray[] {
  // Two bytes a character in UTF-16; what is longer still is refused without being decoded.
  return parseCArrays(decodeText(bytes.subarray(0, 2 * MAX_ARRAY_TEXT + 4)));
}

function read(bytes: Buffer, name: string, choice: ArrayChoice = {}): SourceImage {
  const arrays = readCArrays(bytes);
  const found = arrays.find((each) => each.name === (choice.name ?? each.name));
  if (!found) {
    const names = arrays.map((each) => each.name).join(', ');
    throw inputError(msg`${name} has no array named ${String(choice.name)}.`, msg`Choose one of: ${names}.`);
  }
  const array = { ...found, size: choice.size ?? found.size, layout: choice.layout ?? found.layout };
  if (!array.size) {
    const remedy = msg`Give the size, with --size WxH or in a comment such as "// 21x13".`;
    throw inputError(msg`${name} does not say how large ${array.name} is.`, remedy);
  }
  checkPictureSize(name, array.size);
  const { image, leftOver } = arrayToImage(array, guessArrayShape(array));
  // Some XBM writers add a byte at the end.
  if (leftOver > (statesItsShape(array) ? 1 : 0)) throw wrongLength(array, array.size);
  return image;
}

export const cArray: PictureDecoder = {
  format: msg`XBM/C array`,
  recognises: looksLikeCArray,
  decode: (bytes, name, choice) => Promise.resolve(read(bytes, name, choice)),
};
