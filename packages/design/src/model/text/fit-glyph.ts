import { createPicture, type Picture } from '@vfd-studio/protocol';
import type { Size } from '../../raster/raster.ts';

/** The glyph at the top left of a cell, unless that would lose a lit dot. */
export function fitGlyph(glyph: Picture, { width, height }: Size): Picture | undefined {
  if (glyph.width === width && glyph.height === height) return glyph;
  const fitted = createPicture(width, height);
  for (const [at, dot] of glyph.dots.entries()) {
    if (dot === 0) continue;
    const [x, y] = [at % glyph.width, Math.floor(at / glyph.width)];
    if (x >= width || y >= height) return undefined;
    fitted.dots[y * width + x] = dot;
  }
  return fitted;
}
