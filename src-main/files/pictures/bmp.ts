import type { Size, SourceImage } from '@vfd-studio/design/raster';
import { readBmpPixels } from './bmp-pixels.ts';
import type { PictureDecoder } from './decoder.ts';
import { checkPictureSize } from './limits.ts';
import { fromPixels } from './sharp.ts';
import { inSlices } from './slices.ts';

/** Byte offsets in a file with a Windows header. */
const AT = {
  pixels: 10,
  header: 14,
  width: 18,
  height: 22,
  planes: 26,
  depth: 28,
  compression: 30,
  pixelBytes: 34,
  masks: 54,
} as const;
const OS2_HEADER = 12;
const WINDOWS_HEADER = 40;
const HEADER_WITH_ALPHA = 56;
const HEADER_SIZES = [OS2_HEADER, 16, WINDOWS_HEADER, 52, HEADER_WITH_ALPHA, 64, 108, 124];
const UNCOMPRESSED = 0;
const RUN_LENGTH = [1, 2];

/** Rebuilds the file around a plain Windows header. */
function withWindowsHeader(bytes: Buffer, header: Buffer, palette: Uint8Array): Buffer {
  const pixels = bytes.subarray(bytes.readUInt32LE(AT.pixels));
  const rebuilt = Buffer.concat([header, palette, pixels]);
  rebuilt.writeUInt32LE(WINDOWS_HEADER, AT.header);
  rebuilt.writeUInt32LE(header.length + palette.length, AT.pixels);
  return rebuilt;
}

/** OS/2 1.x has 16-bit sizes and three bytes a colour, which bmp-ts does not read. */
function fromOs2(bytes: Buffer): Buffer {
  const header = Buffer.alloc(AT.header + WINDOWS_HEADER);
  header.write('BM');
  header.writeInt32LE(bytes.readUInt16LE(18), AT.width);
  header.writeInt32LE(bytes.readUInt16LE(20), AT.height);
  bytes.copy(header, AT.planes, 22, 26);
  const depth = bytes.readUInt16LE(24);
  const colours = bytes.subarray(AT.header + OS2_HEADER, bytes.readUInt32LE(AT.pixels));
  const palette = new Uint8Array(depth <= 8 ? 4 << depth : 0);
  for (let i = 0; i < palette.length / 4; i++) palette.set(colours.subarray(i * 3, i * 3 + 3), i * 4);
  return withWindowsHeader(bytes, header, palette);
}

function normalise(bytes: Buffer): Buffer {
  const size = bytes.readUInt32LE(AT.header);
  if (size === OS2_HEADER) return fromOs2(bytes);
  if (size === WINDOWS_HEADER) return bytes;
  const header = Buffer.alloc(AT.header + WINDOWS_HEADER);
  bytes.copy(header, 0, 0, AT.header + size);
  if (header.readUInt32LE(AT.compression) !== UNCOMPRESSED) return bytes;
  // bmp-ts would obey a longer header's colour masks, which an uncompressed file leaves at zero.
  return withWindowsHeader(bytes, header, bytes.subarray(AT.header + size, bytes.readUInt32LE(AT.pixels)));
}

/** bmp-ts would fill in the missing rows of a run-length file, and set aside memory for pixels that are not there. */
function checkWhole(bytes: Buffer, { width, height }: Size): void {
  const end = RUN_LENGTH.includes(bytes.readUInt32LE(AT.compression))
    ? bytes.readUInt32LE(AT.pixels) + bytes.readUInt32LE(AT.pixelBytes)
    : (width * height * bytes.readUInt16LE(AT.depth)) / 8;
  if (end > bytes.length) throw new Error('it ends too soon');
}

/** Red, green, blue and, in a long enough header, alpha. */
function masksOf16Bits(bytes: Buffer): number[] {
  if (bytes.readUInt32LE(AT.compression) === UNCOMPRESSED) return [0x7c00, 0x03e0, 0x001f];
  const length = bytes.readUInt32LE(AT.header) >= HEADER_WITH_ALPHA ? 4 : 3;
  return Array.from({ length }, (_, channel) => bytes.readUInt32LE(AT.masks + channel * 4));
}

/** bmp-ts pads a short channel with zeros, which makes white 248 and a one-bit alpha half transparent. */
function stretchChannels(rgba: Uint8Array, masks: readonly number[]): void {
  masks.forEach((mask, channel) => {
    if (mask === 0) return;
    const steps = mask / (mask & -mask) + 1;
    const scale = 255 / (256 - 256 / steps);
    for (let i = channel; i < rgba.length; i += 4) rgba[i] = Math.round((rgba[i] ?? 0) * scale);
  });
}

/** Alpha that is zero throughout means that the file has none. */
async function fillMissingAlpha(rgba: Uint8Array): Promise<void> {
  let alphas = 0;
  await inSlices(rgba.length, (start, end) => {
    for (let i = start + 3; i < end && alphas === 0; i += 4) alphas |= rgba[i] ?? 0;
  });
  await inSlices(alphas === 0 ? rgba.length : 0, (start, end) => {
    for (let i = start + 3; i < end; i += 4) rgba[i] = 255;
  });
}

async function decode(original: Buffer, name: string): Promise<SourceImage> {
  const bytes = normalise(original);
  const size = { width: bytes.readInt32LE(AT.width), height: Math.abs(bytes.readInt32LE(AT.height)) };
  checkPictureSize(name, size);
  checkWhole(bytes, size);
  const data = await readBmpPixels(bytes, size);
  if (bytes.readUInt16LE(AT.depth) === 16)
    await inSlices(data.length, (start, end) =>
      stretchChannels(data.subarray(start, end), masksOf16Bits(bytes)),
    );
  await fillMissingAlpha(data);
  return fromPixels(data, size, 4);
}

export const bmp: PictureDecoder = {
  format: 'BMP',
  // Two letters alone would match a text that begins "BMW".
  recognises: (head) =>
    head.startsWith('BM') &&
    HEADER_SIZES.some((size) => head.startsWith(`${String.fromCharCode(size)}\0`, AT.header)),
  decode,
};
