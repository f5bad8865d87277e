import { msg, VfdError } from '@vfd-studio/protocol';
import type { Point, Rect, Size } from '../../raster/raster.ts';
import type { SourceImage } from '../../raster/source-image.ts';

/** A frame's size, and the space between two frames, in pixels. */
export interface SheetGrid extends Size {
  readonly gap: number;
}

const MAX_IMPORTED_FRAMES = 4096;

export function checkFrameCount(count: number): void {
  if (count <= MAX_IMPORTED_FRAMES) return;
  const message = msg`That makes ${count} frames, where the limit is ${MAX_IMPORTED_FRAMES}.`;
  throw new VfdError('input', message, msg`Choose a larger frame.`);
}

/** Each frame's corner, in reading order. A frame that the edge cuts short counts. */
export function sheetCorners(area: Rect, { width, height, gap }: SheetGrid): Point[] {
  const columns = Math.ceil(area.width / (width + gap));
  const length = columns * Math.ceil(area.height / (height + gap));
  checkFrameCount(length);
  return Array.from({ length }, (_, index) => ({
    x: area.x + (index % columns) * (width + gap),
    y: area.y + Math.floor(index / columns) * (height + gap),
  }));
}

/** Cuts `area` of a picture into frames. An empty frame is a frame like any other. */
export function sliceSheet(
  sheet: SourceImage,
  grid: SheetGrid,
  area: Rect = { x: 0, y: 0, width: sheet.width, height: sheet.height },
): SourceImage {
  const [width, height] = [Math.min(grid.width, area.width), Math.min(grid.height, area.height)];
  const corners = sheetCorners(area, grid);
  checkFrameCount(corners.length * sheet.frames.length);
  const cut = (pixels: Uint8Array, { x, y }: Point): { rgba: Uint8Array } => {
    const rgba = new Uint8Array(width * height * 4);
    const length = Math.min(width, area.x + area.width - x) * 4;
    for (let row = 0; row < Math.min(height, area.y + area.height - y); row++) {
      const start = ((y + row) * sheet.width + x) * 4;
      rgba.set(pixels.subarray(start, start + length), row * width * 4);
    }
    return { rgba };
  };
  return {
    width,
    height,
    notes: sheet.notes,
    frames: sheet.frames.flatMap(({ rgba }) => corners.map((corner) => cut(rgba, corner))),
  };
}

/** A size such as 21x13 in a name or a comment. `0x13` is a number, not a size. */
export function sizeInWords(words: string): Size | undefined {
  const [, width, height] = /(?<!\d)([1-9]\d{0,4}) ?[x×] ?([1-9]\d{0,4})(?!\d)/i.exec(words) ?? [];
  return width && height ? { width: Number(width), height: Number(height) } : undefined;
}

/** Whether the file's name calls it a sheet, and the likeliest grid: the name's size, or else squares. */
export function guessSheet(fileName: string, { width, height }: Size): { isSheet: boolean; grid: SheetGrid } {
  const named = sizeInWords(fileName);
  const side = Math.min(width, height);
  const divides = named && width % named.width === 0 && height % named.height === 0;
  const frame = divides ? named : { width: side, height: side };
  const several = frame.width < width || frame.height < height;
  const whole = width % frame.width === 0 && height % frame.height === 0;
  return { isSheet: several && whole && /sheet|sprites|frames/i.test(fileName), grid: { ...frame, gap: 0 } };
}
