import { msg, VfdError, type Message } from '@vfd-studio/protocol';
import type { SourceImage } from '../../../raster/source-image.ts';
import { checkFrameCount } from '../sheet.ts';
import { layoutOf, PAGES, pictureLength, pixelReader, type ArrayShape } from './codings.ts';
import type { CArray } from './values.ts';

const MAX_ARRAY_DOTS = 8192 * 1024;

export function wrongLength(array: CArray, { size, layout }: ArrayShape): VfdError {
  const length = (each: ArrayShape['layout']): number => pictureLength(array, { size, layout: each });
  const [byRows, byColumns] = [length(layoutOf('bits')), length(layoutOf('bits', PAGES))];
  const needs =
    layout.coding !== 'bits' || byRows === byColumns
      ? length(layout)
      : msg`${byRows} by rows or ${byColumns} by columns`;
  return new VfdError(
    'input',
    msg`${array.name} has ${array.bytes.length} bytes, where ${size.width}x${size.height} dots need ${needs}.`,
    msg`Check the size and the byte layout, and that the whole array was copied.`,
  );
}

function notesOn({ name, filled, others }: CArray, leftOver: number): Message[] {
  return [
    others > 0 && msg`${name} was read. Other arrays in the source: ${others}.`,
    filled > 0 && msg`Values missing from ${name} and read as 0, as in C: ${filled}.`,
    leftOver > 0 && msg`Values left over: ${leftOver}. Check the size and the layout.`,
  ].filter((note) => note !== false);
}

/** A lit dot is white. Values enough for several pictures make frames; `leftOver` counts those that make none. */
export function arrayToImage(
  array: CArray,
  shape: ArrayShape,
  mostFrames = Infinity,
): { image: SourceImage; leftOver: number } {
  const { width, height } = shape.size;
  const length = pictureLength(array, shape);
  const planes = array.planes && array.bytes.length % (length * array.planes) === 0 ? array.planes : 1;
  const count = Math.floor(array.bytes.length / (length * planes));
  if (count === 0) throw wrongLength(array, shape);
  checkFrameCount(count);
  if (width * height * count > MAX_ARRAY_DOTS) {
    const message = msg`${array.name} is too large: an array may have ${MAX_ARRAY_DOTS} dots.`;
    throw new VfdError('input', message, msg`Import the picture that it was made from.`);
  }
  const read = pixelReader(array, shape);
  const frames = Array.from({ length: Math.min(count, mostFrames) }, (_, index) => {
    const rgba = new Uint8Array(width * height * 4);
    const view = new DataView(rgba.buffer);
    for (let dot = 0; dot < width * height; dot++) {
      const [x, y] = [dot % width, Math.floor(dot / width)];
      const pixel = read(index * planes * length, x, y);
      view.setUint32(dot * 4, (pixel << 8) | (pixel >>> 24));
      if (planes === 1) continue;
      let sum = 0;
      for (let plane = 0; plane < planes; plane++)
        sum += read((index * planes + plane) * length, x, y) & 0xff;
      rgba.fill(Math.round(sum / planes), dot * 4, dot * 4 + 3);
    }
    return { rgba };
  });
  const leftOver = Math.ceil((array.bytes.length % length) / array.wordBytes);
  return { image: { width, height, frames, notes: notesOn(array, leftOver) }, leftOver };
}
