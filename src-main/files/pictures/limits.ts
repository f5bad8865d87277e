import { MAX_CANVAS, MAX_FRAMES } from '@vfd-studio/design/model';
import type { Size } from '@vfd-studio/design/raster';
import { inputError } from '@vfd-studio/api';
import { msg } from '@vfd-studio/protocol';

/** All frames counted. */
export const MAX_PICTURE_PIXELS = 120_000_000;

const MAX_FRAME_PIXELS = 2048 * 2048;
/** What the frames of a long animation share between them. */
const ANIMATION_PIXELS = 32_000_000;
/** Four times the largest module's screen, so that no length of animation costs a module-sized one a dot. */
const MIN_FRAME_PIXELS = 512 * 128;

export function checkAnimationLength(name: string, frames: number): void {
  if (frames <= MAX_FRAMES) return;
  const message = msg`${name} is too long: it has more than ${MAX_FRAMES} frames.`;
  throw inputError(message, msg`Shorten it, or lower its frame rate.`);
}

/** Called with the header's figures, before any memory is set aside for pixels. */
export function checkPictureSize(name: string, { width, height }: Size, frames = 1): void {
  checkAnimationLength(name, frames);
  if (width * height * frames <= MAX_PICTURE_PIXELS) return;
  const size =
    frames > 1 ? msg`${width}x${height} pixels in each of ${frames} frames` : msg`${width}x${height} pixels`;
  throw inputError(
    msg`${name} is too large: ${size}, where the limit is ${MAX_PICTURE_PIXELS / 1e6} megapixels in all.`,
    msg`Scale it down in a picture editor and try again.`,
  );
}

/** The size to decode at: the picture's own, unless that is far more than any display can use. */
export function workingSize({ width, height }: Size, frames = 1): Size {
  const pixels = Math.min(MAX_FRAME_PIXELS, Math.max(MIN_FRAME_PIXELS, ANIMATION_PIXELS / frames));
  const scale = Math.min(1, MAX_CANVAS.width / width, Math.sqrt(pixels / (width * height)));
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

const MAX_LAYERS = 1000;
const MAX_PARTS = 250_000;

export function checkLayerCount(name: string, layers: number): void {
  if (layers <= MAX_LAYERS) return;
  throw inputError(msg`${name} has more than ${MAX_LAYERS} layers.`, msg`Merge some of its layers.`);
}

/** `count` is of the chunks that have been read so far. */
export function checkPartCount(name: string, count: number): void {
  if (count <= MAX_PARTS) return;
  throw inputError(
    msg`${name} has more than ${MAX_PARTS} chunks.`,
    msg`Shorten it, or lower its frame rate.`,
  );
}
