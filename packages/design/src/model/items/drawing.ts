import { msg } from '@vfd-studio/protocol';
import { z } from 'zod';
import { rasterFromRows, type Raster, type Rows } from '../../raster/raster.ts';
import { inkedBounds } from '../../raster/rect.ts';
import { MAX_ITEMS, rows } from '../schema-parts.ts';
import { itemFields, type ItemKind } from './kind.ts';

const schema = z.strictObject({
  kind: z.literal('drawing'),
  ...itemFields,
  /** One cel shows in every frame; otherwise there is a cel for each of the scene's frames. */
  cels: z.array(rows).min(1).max(MAX_ITEMS),
});

export type DrawingItem = z.output<typeof schema>;

const rasters = new WeakMap<Rows, Raster>();

/** A drawing with too few cels holds its last. */
export const celIndex = ({ cels }: DrawingItem, frame: number): number => Math.min(frame, cels.length - 1);

/** The drawing's dots in one frame. The raster is shared: copy it before changing it. */
export function celRaster(item: DrawingItem, frame: number): Raster {
  const cel = item.cels[celIndex(item, frame)] ?? [];
  const raster = rasters.get(cel) ?? rasterFromRows(cel);
  rasters.set(cel, raster);
  return raster;
}

export const drawingKind = {
  schema,
  label: msg`Drawing`,
  fitsInPicture: true,
  bounds: (item, _, frame) =>
    inkedBounds(celRaster(item, frame), item) ?? { x: item.x, y: item.y, width: 0, height: 0 },
  draw: (item, _, { frame }) => celRaster(item, frame),
} satisfies ItemKind<DrawingItem>;
