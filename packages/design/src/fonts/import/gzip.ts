import { msg, VfdError } from '@vfd-studio/protocol';
import { Gunzip } from 'fflate';
import { damagedFont } from './source.ts';

const MAX_UNPACKED_MEGABYTES = 64;
/** Deflate packs about 1000 to 1 at most, so a step unpacks 4 MB at most. */
const GZIP_STEP = 4096;

export const isGzip = ([a, b, c]: Uint8Array): boolean => a === 0x1f && b === 0x8b && c === 8;

/** Stops soon after `enough` bytes, or at damage. */
export function gunzip(bytes: Uint8Array, enough: number): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((part) => {
    parts.push(part);
    size += part.length;
  });
  try {
    for (let at = 0; at < bytes.length && size <= enough; at += GZIP_STEP)
      stream.push(bytes.subarray(at, at + GZIP_STEP), at + GZIP_STEP >= bytes.length);
  } catch {
    // What came before the damage still tells the format.
  }
  const whole = new Uint8Array(size);
  size = 0;
  for (const part of parts) {
    whole.set(part, size);
    size += part.length;
  }
  return whole;
}

/** Every byte as it was before gzip, where the file is packed, as Linux packs its fonts. */
export function unpackFont(name: string, bytes: Uint8Array): Uint8Array {
  if (!isGzip(bytes)) return bytes;
  const unpacked = gunzip(bytes, MAX_UNPACKED_MEGABYTES * 2 ** 20);
  if (unpacked.length > MAX_UNPACKED_MEGABYTES * 2 ** 20)
    throw new VfdError(
      'input',
      msg`${name} is too large: it unpacks to more than ${MAX_UNPACKED_MEGABYTES} MB.`,
      msg`Export only the characters that you need.`,
    );
  // fflate does not check the trailer, which holds the CRC-32 and the length.
  const trailer = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (
    bytes.length < 18 ||
    trailer.getUint32(bytes.length - 4, true) !== unpacked.length ||
    trailer.getInt32(bytes.length - 8, true) !== crc32(unpacked)
  )
    throw damagedFont(name, 'gzip', msg`it is damaged or cut short`);
  return unpacked;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

const crc32 = (bytes: Uint8Array): number =>
  ~bytes.reduce((crc, byte) => (CRC_TABLE[(crc ^ byte) & 0xff] ?? 0) ^ (crc >>> 8), -1);
