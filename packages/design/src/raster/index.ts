export { BLENDS, type Blend } from './blend.ts';
export { BYTE_LAYOUTS, describeByteLayout, ROWS_LAYOUT, type ByteLayout } from './byte-layout.ts';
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
export type { SourceImage } from './source-image.ts';
