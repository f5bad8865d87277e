import type { Size, SourceImage } from '@vfd-studio/design/raster';
import type { Metadata, Sharp, SharpOptions } from 'sharp';
import { checkPictureSize, workingSize } from './limits.ts';
import { loadSharp } from './load-sharp.ts';

export async function openWithSharp(bytes: Uint8Array, options: SharpOptions = {}): Promise<Sharp> {
  const sharp = await loadSharp();
  // `checkPictureSize` is the limit. Mere warnings are common in photographs that every viewer opens.
  return sharp(bytes, { limitInputPixels: false, failOn: 'error', ...options });
}

async function readHeader(bytes: Buffer): Promise<Metadata> {
  return (await openWithSharp(bytes)).metadata();
}

/** A colour profile would shift the greys that stand for a module's levels. Only CMYK needs its own. */
function colourOptions(header: Metadata): SharpOptions {
  return { ignoreIcc: header.space !== 'cmyk' };
}

/** `size` is one frame's; `delays` has an entry for each frame. */
async function readFrames(image: Sharp, size: Size, delays: readonly number[] = [0]): Promise<SourceImage> {
  const { width, height } = workingSize(size, delays.length);
  const pixels = await image
    .resize(width, height, { fit: 'fill' })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw({ depth: 'uchar' })
    .toBuffer();
  const length = width * height * 4;
  if (pixels.length !== length * delays.length) throw new Error('its frames do not match its header');
  const frames = delays.map((delayMs, index) => ({
    // A copy, since Electron would send the whole shared buffer to the window with every frame.
    rgba: new Uint8Array(pixels.subarray(index * length, (index + 1) * length)),
    ...(delayMs > 0 && { delayMs }),
  }));
  return { width, height, frames };
}

export async function decodeStill(bytes: Buffer, name: string): Promise<SourceImage> {
  const header = await readHeader(bytes);
  checkPictureSize(name, header);
  const image = await openWithSharp(bytes, { ...colourOptions(header), autoOrient: true });
  return readFrames(image, header.autoOrient);
}

export async function decodeAnimation(bytes: Buffer, name: string): Promise<SourceImage> {
  const header = await readHeader(bytes);
  const { pages = 1, delay = [] } = header;
  if (pages === 1) return decodeStill(bytes, name);
  checkPictureSize(name, header, pages);
  const delays = Array.from({ length: pages }, (_, index) => delay[index] ?? 0);
  return readFrames(await openWithSharp(bytes, { ...colourOptions(header), animated: true }), header, delays);
}

/** A vector drawing is drawn straight at its working size, so no size is too large. */
export async function decodeDrawing(bytes: Buffer): Promise<SourceImage> {
  return readFrames(await openWithSharp(bytes), await readHeader(bytes));
}

/** Brings the pixels of a format that sharp cannot read to their working size. */
export async function fromPixels(pixels: Uint8Array, size: Size, channels: 1 | 3 | 4): Promise<SourceImage> {
  const raw = { width: size.width, height: size.height, channels };
  return readFrames(await openWithSharp(pixels, { raw }), size);
}
