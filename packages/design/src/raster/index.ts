export { BYTE_LAYOUTS, describeByteLayout, ROWS_LAYOUT, type ByteLayout } from './byte-layout.ts';
export {
  CLEAR,
  createRaster,
  cropRaster,
  DARK,
  inkAt,
  LIT,
  rasterFromRows,
  rasterToRows,
  rowsSize,
  type Point,
  type Raster,
  type Rect,
  type Size,
} from './raster.ts';
export type { SourceImage } from './source-image.ts';
