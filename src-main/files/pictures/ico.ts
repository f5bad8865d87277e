import { inputError } from '@vfd-studio/api';
import type { SourceImage } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { bmp } from './bmp.ts';
import { damaged, type PictureDecoder } from './decoder.ts';
import { decodeStill } from './sharp.ts';

const MAX_ENTRIES = 64;
/** Four times what Windows allows, and small enough never to be scaled as it is decoded. */
const MAX_SIDE = 1024;
const DIRECTORY = 6;
const ENTRY = 16;
const FILE_HEADER = 14;
const WINDOWS_HEADER = 40;
const BIT_FIELDS = 3;

interface Entry {
  readonly bytes: Buffer;
  readonly isPng: boolean;
  readonly width: number;
  readonly height: number;
  readonly depth: number;
}

/** An entry's own header is believed: the directory cannot hold a size above 256, and often leaves the depth at 0. */
function readEntry(file: Buffer, index: number): Entry {
  const at = DIRECTORY + index * ENTRY;
  const [length, start] = [file.readUInt32LE(at + 8), file.readUInt32LE(at + 12)];
  if (start + length > file.length) throw damaged(msg`it ends too soon`);
  const bytes = file.subarray(start, start + length);
  if (bytes.toString('latin1', 0, 4) === '\x89PNG')
    return { bytes, isPng: true, width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20), depth: 32 };
  // A bitmap's height counts its mask too.
  const [width, height] = [bytes.readUInt32LE(4), bytes.readUInt32LE(8) >>> 1];
  return { bytes, isPng: false, width, height, depth: bytes.readUInt16LE(14) };
}

const rowBytes = (width: number, depth: number): number => Math.ceil((width * depth) / 32) * 4;

/** A BMP without its file header, and then a mask of a bit a pixel, bottom row first, in which 1 is transparent. */
async function decodeBitmap({ bytes, width, height, depth }: Entry, name: string): Promise<SourceImage> {
  const header = bytes.readUInt32LE(0);
  const colours = bytes.readUInt32LE(32) || (depth <= 8 ? 2 ** depth : 0);
  const colourMasks = header === WINDOWS_HEADER && bytes.readUInt32LE(16) === BIT_FIELDS ? 12 : 0;
  const start = header + colourMasks + 4 * colours;
  const mask = start + rowBytes(width, depth) * height;
  if (mask > bytes.length) throw damaged(msg`it ends too soon`);
  const file = Buffer.concat([Buffer.alloc(FILE_HEADER), bytes.subarray(0, mask)]);
  file.write('BM');
  file.writeUInt32LE(FILE_HEADER + start, 10);
  file.writeUInt32LE(height, FILE_HEADER + 8);
  const image = await bmp.decode(file, name);
  const rgba = image.frames[0]?.rgba ?? new Uint8Array();

  const alphaAt = (x: number, row: number): number => ((height - 1 - row) * width + x) * 4 + 3;
  const alphas = depth === 32 ? bytes.subarray(start, mask).filter((_, at) => at % 4 === 3) : undefined;
  const hasAlpha = alphas?.some((alpha) => alpha > 0);
  // Pillow does not pad the rows of its masks.
  const unpadded = Math.ceil(width / 8);
  const stride = mask + unpadded * height === bytes.length ? unpadded : rowBytes(width, 1);
  if (!hasAlpha && mask + stride * height > bytes.length) throw damaged(msg`it ends too soon`);
  for (let row = 0; row < height; row++) {
    for (let x = 0; x < width; x++) {
      const isMasked = (bytes[mask + row * stride + (x >> 3)] ?? 0) & (0x80 >> (x & 7));
      rgba[alphaAt(x, row)] = hasAlpha ? (alphas?.[row * width + x] ?? 0) : isMasked ? 0 : 255;
    }
  }
  return image;
}

async function decode(file: Buffer, name: string): Promise<SourceImage> {
  const length = file.readUInt16LE(4);
  const tooLarge = inputError(
    msg`${name} is too large: an icon may have ${MAX_ENTRIES} pictures of up to ${MAX_SIDE}x${MAX_SIDE} pixels.`,
    msg`Export it as PNG.`,
  );
  if (length > MAX_ENTRIES) throw tooLarge;
  const entries = Array.from({ length }, (_, index) => readEntry(file, index));
  if (entries.some(({ width, height }) => Math.max(width, height) > MAX_SIDE)) throw tooLarge;
  entries.sort((a, b) => b.width * b.height - a.width * a.height || b.depth - a.depth);
  const images: SourceImage[] = [];
  for (const entry of entries)
    images.push(await (entry.isPng ? decodeStill(entry.bytes, name) : decodeBitmap(entry, name)));
  const [largest, ...alternatives] = images;
  if (!largest) throw damaged(msg`it holds no picture`);
  return { ...largest, alternatives };
}

/** Cursors differ only in the third byte, and in a hot spot that is of no use here. */
export const ico: PictureDecoder = {
  format: 'ICO',
  recognises: (head) =>
    ['\0\0\x01\0', '\0\0\x02\0'].some((mark) => head.startsWith(mark)) && head[4] !== '\0',
  decode,
};
