import type { Size, SourceImage } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import type { Metadata, Sharp, SharpOptions } from 'sharp';
import { damaged } from './decoder.ts';
import { checkPictureSize, workingSize } from './limits.ts';
import { loadSharp } from './load-sharp.ts';
import type { Pixels } from './painter.ts';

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

/** A PNG inside another file, never scaled. It must have the size that the file gives, which the caller has bounded. */
export async function decodePixels(png: Buffer, { width, height }: Size): Promise<Pixels> {
  const header = png.toString('latin1', 0, 4) === '\x89PNG' ? await readHeader(png) : undefined;
  if (header?.width !== width || header.height !== height)
    throw damaged(msg`its frames do not match its header`);
  const image = await openWithSharp(png, colourOptions(header));
  const rgba = await image.toColourspace('srgb').ensureAlpha().raw({ depth: 'uchar' }).toBuffer();
  return { width, height, rgba };
}

/** A whole frame at the file's own size. A delay of 0 is none. */
export interface Canvas {
  readonly rgba: Uint8Array;
  readonly delayMs: number;
}

/** Brings `count` frames to their working size, one at a time. Each is copied before the next is asked for. */
export async function fromCanvases(
  canvases: AsyncIterable<Canvas> | Iterable<Canvas>,
  size: Size,
  count: number,
): Promise<SourceImage> {
  const { width, height } = workingSize(size, count);
  const raw = { width: size.width, height: size.height, channels: 4 } as const;
  const scale = async (rgba: Uint8Array): Promise<Uint8Array> =>
    (await openWithSharp(rgba, { raw })).resize(width, height, { fit: 'fill' }).raw().toBuffer();
  const frames = [];
  for await (const { rgba, delayMs } of canvases) {
    const pixels = width === size.width && height === size.height ? rgba : await scale(rgba);
    frames.push({
      rgba: new Uint8Array(pixels),
      ...(delayMs > 0 && { delayMs: Math.max(1, Math.round(delayMs)) }),
    });
  }
  return { width, height, frames };
}
