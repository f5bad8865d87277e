import type { SourceImage } from '@vfd-studio/design/raster';
import type { PictureDecoder } from './decoder.ts';
import { checkAnimationLength } from './limits.ts';
import { decodeAnimation } from './sharp.ts';

const BLOCK = { extension: 0x21, image: 0x2c } as const;
const GRAPHIC_CONTROL = 0xf9;
const DISPOSAL_BITS = 0x1c;
const RESTORE_BACKGROUND = 2 << 2;
const HAS_TRANSPARENCY = 0x01;

function paletteColours(flags: number): number {
  return flags & 0x80 ? 2 << (flags & 7) : 0;
}

function afterSubBlocks(bytes: Buffer, start: number): number {
  let at = start;
  while (bytes.readUInt8(at) !== 0) at += bytes.readUInt8(at) + 1;
  return at + 1;
}

/**
 * Walks the blocks (GIF89a, sections 18 to 23) to mend two habits of libvips. It drops the last frames of a file
 * that is cut short, without a word; here that throws. And it clears a frame to the background colour, where
 * browsers clear it to transparent, unless the frame has a transparent colour; here it gets a spare one.
 */
function prepare(original: Buffer, name: string): { bytes: Buffer; hasDelay: boolean[] } {
  const bytes = Buffer.from(original);
  const globalColours = paletteColours(bytes.readUInt8(10));
  const hasDelay: boolean[] = [];
  let controlAt: number | undefined;
  for (let at = 13 + 3 * globalColours; ;) {
    if (bytes[at] === BLOCK.extension) {
      if (bytes[at + 1] === GRAPHIC_CONTROL) controlAt = at + 3;
      at = afterSubBlocks(bytes, at + 2);
    } else if (bytes[at] === BLOCK.image) {
      const localColours = paletteColours(bytes.readUInt8(at + 9));
      if (controlAt !== undefined && (localColours || globalColours) < 256)
        clearToTransparent(bytes, controlAt);
      hasDelay.push(controlAt !== undefined && bytes.readUInt16LE(controlAt + 1) > 0);
      checkAnimationLength(name, hasDelay.length);
      controlAt = undefined;
      at = afterSubBlocks(bytes, at + 11 + 3 * localColours);
    } else return { bytes, hasDelay };
  }
}

function clearToTransparent(bytes: Buffer, controlAt: number): void {
  const flags = bytes.readUInt8(controlAt);
  if ((flags & (DISPOSAL_BITS | HAS_TRANSPARENCY)) !== RESTORE_BACKGROUND) return;
  bytes.writeUInt8(flags | HAS_TRANSPARENCY, controlAt);
  bytes.writeUInt8(255, controlAt + 3);
}

/** Among images that have delays, one without is only a part of the next frame. */
async function decode(original: Buffer, name: string): Promise<SourceImage> {
  const { bytes, hasDelay } = prepare(original, name);
  const image = await decodeAnimation(bytes, name);
  if (!hasDelay.includes(true)) return image;
  return { ...image, frames: image.frames.filter((_, i, all) => hasDelay[i] || i === all.length - 1) };
}

export const gif: PictureDecoder = {
  format: 'GIF',
  recognises: (head) => /^GIF8[79]a/.test(head),
  decode,
};
