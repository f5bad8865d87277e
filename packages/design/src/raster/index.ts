export { BLENDS, type Blend } from './blend.ts';
export { BYTE_LAYOUTS } from './byte-layout.ts';
export { DITHERINGS, type Dithering } from './dither.ts';
export { patternCovers, PATTERNS, SOLID, type Pattern } from './patterns.ts';
export {
  CLEAR,
  createRaster,
  cropRaster,
  DARK,
  inkAt,
  LIT,
  rasterFromRows,
  rasterToPicture,
  rasterToRows,
  rowsSize,
  type Point,
  type Raster,
  type Rect,
  type Rows,
  type Size,
} from './raster.ts';
export { clamp } from './rect.ts';
export type { Shades } from './shade.ts';
export { brushDots, MAX_BRUSH_SIZE } from './shapes.ts';
export type { SourceImage } from './source-image.ts';
export { PLAIN_TONE, TONE_RANGES, type Tone } from './tone.ts';
