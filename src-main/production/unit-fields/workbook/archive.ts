import { crc32, inflateRawSync } from 'node:zlib';
import { inputError } from '@vfd-studio/api';
import { msg, type VfdError } from '@vfd-studio/protocol';

/** A part's bytes by its path, or nothing if the archive lacks it. */
export type Archive = (path: string) => Buffer | undefined;

interface Entry {
  readonly isStored: boolean;
  readonly crc: number;
  readonly size: number;
  readonly packed: Buffer;
}

const MAX_UNPACKED_MEGABYTES = 128;
const DIRECTORY_END = Buffer.from('PK\x05\x06');
const DIRECTORY_ENTRY = 0x02014b50;
/** Stands for a number that is kept in 64 bits elsewhere. Some programs do so for small files too. */
const ZIP64 = 0xffffffff;

export const SAVE_AS_XLSX = msg`Save it from the spreadsheet as .xlsx without a password, or as "CSV UTF-8".`;

export const damaged = (name: string, cause?: unknown): VfdError =>
  inputError(msg`${name} is damaged, or is not an .xlsx workbook.`, SAVE_AS_XLSX, { cause });

export const tooLarge = (name: string): VfdError =>
  inputError(
    msg`${name} holds too much once it is unpacked.`,
    msg`Copy the units' columns into a workbook of their own.`,
  );

function zip64Numbers(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = extra.readUInt16LE(at + 2) >> 3;
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + 8 * index)));
  }
  return [];
}

/** The central directory, as PKWARE's APPNOTE 4.3.12 to 4.3.16 lays it out. */
function readDirectory(zip: Buffer): Map<string, Entry> {
  const end = zip.lastIndexOf(DIRECTORY_END);
  if (end < 0) throw new RangeError('The archive has no directory.');
  let at = zip.readUInt32LE(end + 16);
  if (at === ZIP64) at = Number(zip.readBigUInt64LE(Number(zip.readBigUInt64LE(end - 12)) + 48));
  const entries = new Map<string, Entry>();
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const pathEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = pathEnd + zip.readUInt16LE(at + 30);
    const wide = zip64Numbers(zip.subarray(pathEnd, extraEnd));
    const [size = 0, packedSize = 0, header = 0] = [24, 20, 42]
      .map((offset) => zip.readUInt32LE(at + offset))
      .map((value) => (value === ZIP64 ? wide.shift() : value));
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const path = zip.toString('utf8', at + 46, pathEnd);
    entries.set(path.replaceAll('\\', '/').toLowerCase(), {
      isStored: zip.readUInt16LE(at + 10) === 0,
      crc: zip.readUInt32LE(at + 16),
      size,
      packed: zip.subarray(start, start + packedSize),
    });
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

/**
 * Opens a ZIP archive. fflate's reader would check no CRC, and would unpack on past a part's stated size,
 * so a damaged serial would pass and a zip bomb would run.
 */
export function openArchive(zip: Buffer, name: string): Archive {
  const entries = readDirectory(zip);
  let left = MAX_UNPACKED_MEGABYTES * 2 ** 20;
  return (path) => {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return undefined;
    const { isStored, packed, size, crc } = entry;
    left -= Math.max(size, packed.length);
    if (left < 0) throw tooLarge(name);
    const bytes = isStored ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
    if (crc32(bytes) !== crc) throw damaged(name);
    return bytes;
  };
}
