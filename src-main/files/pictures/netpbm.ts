import { decodeText } from '@vfd-studio/design/model';
import type { Size, SourceImage } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import type { PictureDecoder } from './decoder.ts';
import { checkPictureSize } from './limits.ts';
import { fromPixels } from './sharp.ts';
import { inSlices } from './slices.ts';

const [LINE_FEED, RETURN, SPACE, HASH, ZERO, NINE] = [0x0a, 0x0d, 0x20, 0x23, 0x30, 0x39];
const CUT_SHORT = msg`it ends before its last pixel`;

/** Reads the decimal numbers of a header or a plain body, passing over white space and `#` comments. */
class NumberReader {
  readonly #bytes: Buffer;
  offset: number;

  constructor(bytes: Buffer, offset: number) {
    this.#bytes = bytes;
    this.offset = offset;
  }

  next(maxDigits = Infinity): number {
    this.#skipSpace();
    let value = 0;
    let digits = 0;
    for (; digits < maxDigits; digits++, this.offset++) {
      const byte = this.#bytes[this.offset] ?? SPACE;
      if (byte < ZERO || byte > NINE) break;
      value = value * 10 + byte - ZERO;
    }
    if (digits === 0) throw new Error(`a number is expected at byte ${this.offset}`);
    return value;
  }

  #skipSpace(): void {
    for (let inComment = false; ; this.offset++) {
      const byte = this.#bytes[this.offset];
      if (byte === undefined) throw new Error(CUT_SHORT.text, { cause: CUT_SHORT });
      if (byte === HASH) inComment = true;
      else if (byte === LINE_FEED || byte === RETURN) inComment = false;
      else if (!inComment && byte > SPACE) return;
    }
  }
}

/** The binary body follows one white-space byte, or a Windows line end if the file is just that much longer. */
function binaryBody(bytes: Buffer, headerEnd: number, length: number): Buffer {
  const windowsLineEnd =
    bytes[headerEnd] === RETURN &&
    bytes[headerEnd + 1] === LINE_FEED &&
    bytes.length >= headerEnd + 2 + length;
  const body = bytes.subarray(headerEnd + (windowsLineEnd ? 2 : 1));
  if (body.length < length) throw new Error(CUT_SHORT.text, { cause: CUT_SHORT });
  return body;
}

type Samples = (index: number) => number;

function packedBits(bytes: Buffer, headerEnd: number, { width, height }: Size): Samples {
  const stride = Math.ceil(width / 8);
  const body = binaryBody(bytes, headerEnd, stride * height);
  return (index) => {
    const x = index % width;
    return (body.readUInt8(Math.floor(index / width) * stride + (x >> 3)) >> (7 - (x & 7))) & 1;
  };
}

function binarySamples(bytes: Buffer, headerEnd: number, count: number, maximum: number): Samples {
  const wide = maximum > 255;
  const body = binaryBody(bytes, headerEnd, wide ? count * 2 : count);
  return (index) => (wide ? body.readUInt16BE(index * 2) : body.readUInt8(index));
}

/** P1 to P3 are text and P4 to P6 binary, each in the order bitmap, grey, colour. */
async function decode(file: Buffer, name: string): Promise<SourceImage> {
  const isUtf16 = file.subarray(0, 4).includes(0);
  const bytes = isUtf16 ? Buffer.from(decodeText(file)) : file;
  const start = bytes.indexOf('P');
  const kind = bytes.readUInt8(start + 1) - ZERO;
  const isBitmap = kind % 3 === 1;
  const channels = kind % 3 === 0 ? 3 : 1;
  const numbers = new NumberReader(bytes, start + 2);
  const size = { width: numbers.next(), height: numbers.next() };
  const maximum = isBitmap ? 1 : numbers.next();
  if (size.width === 0 || size.height === 0) throw new Error('it has no pixels');
  if (maximum < 1 || maximum > 0xffff) throw new Error(`its maximum value, ${maximum}, is not 1 to 65535`);
  checkPictureSize(name, size);

  const pixels = new Uint8Array(size.width * size.height * channels);
  let sampleAt: Samples = () => numbers.next(isBitmap ? 1 : Infinity);
  if (kind === 4) sampleAt = packedBits(bytes, numbers.offset, size);
  if (kind > 4) sampleAt = binarySamples(bytes, numbers.offset, pixels.length, maximum);
  await inSlices(pixels.length, (first, end) => {
    for (let index = first; index < end; index++) {
      const sample = sampleAt(index);
      if (sample > maximum) throw new Error(`it holds the value ${sample}, above its maximum of ${maximum}`);
      // In a bitmap 1 is ink, so black.
      pixels[index] = Math.round(((isBitmap ? 1 - sample : sample) * 255) / maximum);
    }
  });
  return fromPixels(pixels, size, channels);
}

export const netpbm: PictureDecoder = {
  format: 'PBM/PGM/PPM',
  recognises: (head) =>
    /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*P[1-6](\s*#|\s+\d)/.test(head.replaceAll('\0', '')),
  decode,
};
