// Small picture files, built from their formats' specifications.
import { crc32, deflateSync } from 'node:zlib';

/** Rows of these letters are the tests' pictures. */
const COLOURS: Record<string, readonly number[]> = {
  '.': [0, 0, 0, 0],
  k: [0, 0, 0, 255],
  w: [255, 255, 255, 255],
  r: [255, 0, 0, 255],
  /** White at 20%. */
  f: [255, 255, 255, 51],
  /** `f` over `k`. */
  g: [51, 51, 51, 255],
};

export const rgbaOf = (letters: string): number[] => [...letters].flatMap((one) => COLOURS[one] ?? []);

/** Each frame as its rows, with a slash between them. */
export function lettersOf({
  width,
  frames,
}: {
  width: number;
  frames: readonly { rgba: Uint8Array }[];
}): string[] {
  return frames.map(({ rgba }) =>
    Array.from({ length: rgba.length / 4 }, (_, i) => {
      const pixel = rgba[i * 4 + 3] === 0 ? '0,0,0,0' : rgba.subarray(i * 4, i * 4 + 4).join();
      const letter = Object.keys(COLOURS).find((one) => COLOURS[one]?.join() === pixel) ?? `(${pixel})`;
      return i > 0 && i % width === 0 ? `/${letter}` : letter;
    }).join(''),
  );
}

type Bytes = number | Uint8Array | readonly number[];
const join = (...parts: Bytes[]): Buffer =>
  Buffer.concat(parts.map((part) => Uint8Array.from(typeof part === 'number' ? [part] : part)));
const le16 = (...values: number[]): number[] => values.flatMap((n) => [n & 255, (n >> 8) & 255]);
const le32 = (...values: number[]): number[] => values.flatMap((n) => le16(n, n >> 16));
const be32 = (...values: number[]): number[] => values.flatMap((n) => le32(n).reverse());
const zeros = (length: number): Uint8Array => new Uint8Array(length);

function chunk(type: string, ...data: Bytes[]): Buffer {
  const body = join(Buffer.from(type), ...data);
  return join(be32(body.length - 4), body, be32(crc32(body)));
}

const sizeOf = (rows: string): number[] => [rows.split('/', 1).join().length, rows.split('/').length];
const packed = (rows: string): Buffer =>
  deflateSync(join(...rows.split('/').flatMap((row) => [0, rgbaOf(row)])));
const pngOf = (size: number[], ...chunks: Buffer[]): Buffer =>
  join(
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', be32(...size), 8, 6, 0, 0, 0),
    ...chunks,
    chunk('IEND'),
  );

export const png = (rows: string): Buffer => pngOf(sizeOf(rows), chunk('IDAT', packed(rows)));

interface PngFrame {
  readonly rows: string;
  readonly x?: number;
  readonly delay?: readonly [numerator: number, denominator: number];
  readonly dispose?: number;
  readonly blend?: number;
}

/** With `still`, the default picture is no frame. */
export function apng(
  frames: readonly PngFrame[],
  still?: string,
  size = sizeOf(still ?? frames[0]?.rows ?? ''),
): Buffer {
  let sequence = 0;
  const chunks = frames.flatMap(
    ({ rows, x = 0, delay: [over, under] = [1, 5], dispose = 0, blend = 0 }, i) => [
      chunk('fcTL', be32(sequence++, ...sizeOf(rows), x, 0, (over << 16) | under), dispose, blend),
      i === 0 && !still ? chunk('IDAT', packed(rows)) : chunk('fdAT', be32(sequence++), packed(rows)),
    ],
  );
  return pngOf(
    size,
    chunk('acTL', be32(frames.length, 0)),
    ...(still ? [chunk('IDAT', packed(still))] : []),
    ...chunks,
  );
}

/** `data` is the palette, the pixels and the mask. */
export const iconBitmap = (width: number, height: number, depth: number, ...data: Bytes[]): Buffer =>
  join(le32(40, width, 2 * height), le16(1, depth), zeros(24), ...data);

export function ico(...entries: Buffer[]): Buffer {
  let end = 6 + 16 * entries.length;
  const directory = entries.map(({ length }) => join(zeros(8), le32(length, (end += length) - length)));
  return join(le16(0, 1, entries.length), ...directory, ...entries);
}

export const piskelChunk = (layout: number[][], rows: string): object => ({
  layout,
  base64PNG: `data:image/png;base64,${png(rows).toString('base64')}`,
});

export const piskel = (sprite: object, ...layers: object[]): string =>
  JSON.stringify(
    { modelVersion: 2, piskel: { ...sprite, layers: layers.map((one) => JSON.stringify(one)) } },
    null,
    1,
  );

function aseChunk(type: number, ...data: Bytes[]): Buffer {
  const body = join(...data);
  return join(le32(body.length + 6), le16(type), body);
}

export const aseLayer = ({ flags = 1, type = 0, level = 0, blend = 0, opacity = 255 } = {}): Buffer =>
  aseChunk(0x2004, le16(flags, type, level, 0, 0, blend), opacity, zeros(3), le16(1), Buffer.from('L'));

/** One row of pixels, or for a linked cel (type 1) the number of a frame. */
export function aseCel(
  layer: number,
  values: number[],
  { width = 1, x = 0, opacity = 255, type = 2, z = 0 } = {},
): Buffer {
  const data =
    type === 1 ? le16(...values) : join(le16(width, 1), type === 0 ? values : deflateSync(join(values)));
  return aseChunk(0x2005, le16(layer, x, 0), opacity, le16(type, z), zeros(5), data);
}

export const asePalette = (letters: string): Buffer =>
  aseChunk(
    0x2019,
    le32(letters.length, 0, letters.length - 1, 0, 0),
    ...[...letters].map((one) => [0, 0, ...rgbaOf(one)]),
  );

export const aseOldPalette = (...rgb: number[]): Buffer => aseChunk(4, le16(1), 0, rgb.length / 3, rgb);

/** Each frame is its chunks. Frame n, from 1, lasts n times 50 ms. */
export function aseprite(
  frames: Buffer[][],
  { width = 2, height = 1, depth = 32, flags = 1, transparent = 0 } = {},
): Buffer {
  const body = join(
    ...frames.map((chunks, i) =>
      join(
        le32(16 + join(...chunks).length),
        le16(0xf1fa, chunks.length, 50 * (i + 1), 0),
        le32(0),
        ...chunks,
      ),
    ),
  );
  const header = join(
    le32(128 + body.length),
    le16(0xa5e0, frames.length, width, height, depth),
    le32(flags),
  );
  return join(header, zeros(10), transparent, zeros(99), body);
}
