import {
  arrayToImage,
  arrayReadings,
  firstPicture,
  presetsOf,
  type ArrayShape,
  looksLikeCArray,
  MAX_ARRAY_TEXT,
  parseCArrays,
  wrongLength,
  type CArray,
} from '@vfd-studio/design/edit';
import { decodeText } from '@vfd-studio/design/model';
import type { SourceImage } from '@vfd-studio/design/raster';
import { inputError } from '@vfd-studio/api';
import { listOf, msg, type Message } from '@vfd-studio/protocol';
import type { ArrayChoice, PictureDecoder } from './decoder.ts';
import { checkPictureSize } from './limits.ts';

export function readCArrays(bytes: Uint8Array): readonly CArray[] {
  // Two bytes a character in UTF-16; what is longer still is refused without being decoded.
  return parseCArrays(decodeText(bytes.subarray(0, 2 * MAX_ARRAY_TEXT + 4)));
}

/** What was guessed, and the flag that settles it. */
function guessNotes(
  { name, sizeIsGuessed }: CArray,
  [best, ...others]: [ArrayShape, ...ArrayShape[]],
): Message[] {
  const idOf = ({ layout }: ArrayShape): string => presetsOf(layout)[0]?.id ?? layout.coding;
  const { width, height } = best.size;
  return [
    sizeIsGuessed &&
      msg`The size of ${name} is a guess: ${width}x${height}. If it is wrong, give --size WxH.`,
    others.length > 0 &&
      msg`The layout of ${name} is a guess: --layout ${idOf(best)}. If the picture is wrong, try ${listOf(others.map(idOf), 'or')}.`,
  ].filter((note) => typeof note === 'object');
}

function read(bytes: Buffer, name: string, choice: ArrayChoice = {}): SourceImage {
  const arrays = readCArrays(bytes);
  const found =
    choice.name === undefined ? firstPicture(arrays) : arrays.find((each) => each.name === choice.name);
  if (!found) {
    const names = arrays.map((each) => each.name).join(', ');
    throw inputError(msg`${name} has no array named ${String(choice.name)}.`, msg`Choose one of: ${names}.`);
  }
  const array: CArray = {
    ...found,
    ...(choice.size && { size: choice.size, sizeIsGuessed: false }),
    ...(choice.layout && { layouts: [choice.layout] }),
  };
  if (!array.size) {
    const remedy = msg`Give the size, with --size WxH or in a comment such as "// 21x13".`;
    throw inputError(msg`${name} does not say how large ${array.name} is.`, remedy);
  }
  checkPictureSize(name, array.size);
  const readings = arrayReadings(array);
  const { image, leftOver } = arrayToImage(array, readings[0]);
  // Values that fit no layout give nothing to guess one by.
  if (leftOver > 0 && array.layouts?.length !== 1) throw wrongLength(array, readings[0]);
  const choosing =
    array.others > 0 && choice.name === undefined ? [msg`Choose another with --array NAME.`] : [];
  return { ...image, notes: [...guessNotes(array, readings), ...(image.notes ?? []), ...choosing] };
}

export const cArray: PictureDecoder = {
  format: msg`XBM/C array`,
  recognises: looksLikeCArray,
  decode: (bytes, name, choice) => Promise.resolve(read(bytes, name, choice)),
};
