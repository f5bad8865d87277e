import { concatBytes, msg, VfdError } from '@vfd-studio/protocol';
import { GifWriter } from 'omggif';
import type { Rect, Size } from '../../raster/raster.ts';
import { checkPixels, MOST_PIXELS } from './scene-pictures.ts';

/** A GIF states a delay in 16 bits. */
const MOST_STEPS = 0xffff;
/** The next frame is drawn over this one. */
const KEEP = 1;
const ONE_PIXEL: Rect = { x: 0, y: 0, width: 1, height: 1 };

export interface GifFrame {
  /** The whole picture, as places in the palette. It is read before the next frame is asked for. */
  readonly indices: Uint8Array;
  /** In hundredths of a second. */
  readonly steps: number;
  /** It is a frame of its own even if it looks like the one before. */
  readonly standsApart: boolean;
}

function changedRect(before: Uint8Array, after: Uint8Array, { width, height }: Size): Rect | undefined {
  let [left, right, top, bottom] = [width, -1, height, -1];
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      if (before[at] === after[at]) continue;
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < top) top = y;
      bottom = y;
    }
  }
  return bottom < 0 ? undefined : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

function cut(indices: Uint8Array, stride: number, { x, y, width, height }: Rect): Uint8Array {
  const part = new Uint8Array(width * height);
  for (let row = 0, from = y * stride + x; row < height; row++, from += stride)
    part.set(indices.subarray(from, from + width), row * width);
  return part;
}

/** Each frame holds only the rectangle that changed. `palette`, of 256 colours, may be filled while `frames` runs. */
export function encodeGif(
  size: Size,
  frames: Iterable<GifFrame>,
  palette: number[],
  loops: boolean,
): Uint8Array {
  checkPixels(size);
  const { width, height } = size;
  // A pixel takes at most one code of 12 bits; the rest is for the header and the palette.
  const buffer = new Uint8Array(width * height * 2 + 4096);
  const start = (): GifWriter => new GifWriter(buffer, width, height, { palette, ...(loops && { loop: 0 }) });
  const writer = start();
  const parts: Uint8Array[] = [];
  let held: { rect: Rect; pixels: Uint8Array; steps: number } | undefined;
  let shown: Uint8Array | undefined;
  let pixelCount = 0;

  function writeHeld(): void {
    while (held && held.steps > 0) {
      const { rect, pixels, steps } = held;
      const delay = steps > MOST_STEPS ? Math.min(MOST_STEPS, Math.ceil(steps / 2)) : steps;
      writer.setOutputBufferPosition(0);
      // The writer's types ask for an array, but it only indexes it.
      const array = pixels as unknown as number[];
      parts.push(
        buffer.slice(
          0,
          writer.addFrame(rect.x, rect.y, rect.width, rect.height, array, { delay, disposal: KEEP }),
        ),
      );
      held = { rect: { ...rect, width: 1, height: 1 }, pixels: pixels.subarray(0, 1), steps: steps - delay };
    }
  }

  for (const { indices, steps, standsApart } of frames) {
    const changed = shown ? changedRect(shown, indices, size) : { x: 0, y: 0, width, height };
    if (held && !changed && !standsApart) {
      held.steps += steps;
      continue;
    }
    const rect = changed ?? ONE_PIXEL;
    pixelCount += rect.width * rect.height;
    if (pixelCount > MOST_PIXELS) {
      throw new VfdError(
        'input',
        msg`The animation would be too large: its frames change more than ${MOST_PIXELS / 1e6} million pixels.`,
        msg`Choose fewer pixels a dot, or export one scene at a time.`,
      );
    }
    writeHeld();
    held = { rect, pixels: cut(indices, width, rect), steps };
    (shown ??= new Uint8Array(indices.length)).set(indices);
  }
  writeHeld();
  // The header comes last, when the palette is whole.
  const headed = start();
  const headerBytes = headed.getOutputBufferPosition();
  return concatBytes([buffer.subarray(0, headerBytes), ...parts, buffer.subarray(headerBytes, headed.end())]);
}
