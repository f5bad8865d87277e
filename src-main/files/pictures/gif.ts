import type { SourceImage } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { delayNotes, type PictureDecoder } from './decoder.ts';
import { checkAnimationLength } from './limits.ts';
import { decodeAnimation } from './sharp.ts';

const BLOCK = { extension: 0x21, image: 0x2c } as const;
const GRAPHIC_CONTROL = 0xf9;
const DISPOSAL_BITS = 0x1c;
const RESTORE_BACKGROUND = 2 << 2;
const HAS_TRANSPARENCY = 0x01;

interface Image {
  /** In hundredths of a second. Undefined with no control block. */
  readonly delay: number | undefined;
  /** Whether it is as large as the GIF's screen. */
  readonly isWhole: boolean;
}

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
function prepare(original: Buffer, name: string): { bytes: Buffer; images: Image[] } {
  const bytes = Buffer.from(original);
  const globalColours = paletteColours(bytes.readUInt8(10));
  const images: Image[] = [];
  let controlAt: number | undefined;
  for (let at = 13 + 3 * globalColours; ;) {
    if (bytes[at] === BLOCK.extension) {
      if (bytes[at + 1] === GRAPHIC_CONTROL) controlAt = at + 3;
      at = afterSubBlocks(bytes, at + 2);
    } else if (bytes[at] === BLOCK.image) {
      const localColours = paletteColours(bytes.readUInt8(at + 9));
      if (controlAt !== undefined && (localColours || globalColours) < 256)
        clearToTransparent(bytes, controlAt);
      images.push({
        delay: controlAt === undefined ? undefined : bytes.readUInt16LE(controlAt + 1),
        isWhole: bytes.readUInt32LE(at + 5) === bytes.readUInt32LE(6),
      });
      checkAnimationLength(name, images.length);
      controlAt = undefined;
      at = afterSubBlocks(bytes, at + 11 + 3 * localColours);
    } else return { bytes, images };
  }
}

function clearToTransparent(bytes: Buffer, controlAt: number): void {
  const flags = bytes.readUInt8(controlAt);
  if ((flags & (DISPOSAL_BITS | HAS_TRANSPARENCY)) !== RESTORE_BACKGROUND) return;
  bytes.writeUInt8(flags | HAS_TRANSPARENCY, controlAt);
  bytes.writeUInt8(255, controlAt + 3);
}

/** Among images that have delays, one with no control block is the ground on which a smaller next one is drawn. */
async function decode(original: Buffer, name: string): Promise<SourceImage> {
  const { bytes, images } = prepare(original, name);
  const image = await decodeAnimation(bytes, name);
  const isTimed = images.some(({ delay }) => delay);
  const isGround = (i: number): boolean =>
    isTimed && images[i]?.delay === undefined && images[i + 1]?.isWhole === false;
  const frames = image.frames
    .map((frame, i) => (images[i]?.delay ? frame : { rgba: frame.rgba }))
    .filter((_, i) => !isGround(i));
  const notes = delayNotes({ ...image, frames });
  const joined = image.frames.length - frames.length;
  if (joined > 0)
    notes.push(msg`Images that are only the ground of the next frame, and were joined to it: ${joined}.`);
  return { ...image, frames, notes };
}

export const gif: PictureDecoder = {
  format: 'GIF',
  recognises: (head) => /^GIF8[79]a/.test(head),
  decode,
};
