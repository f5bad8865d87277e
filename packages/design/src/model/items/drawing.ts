import { msg } from '@vfd-studio/protocol';
import { z } from 'zod';
import {
  cropRaster,
  LIT,
  rasterFromRows,
  rasterToRows,
  type Raster,
  type Rows,
  type Size,
} from '../../raster/raster.ts';
import { clamp, enclosing, inkedBounds } from '../../raster/rect.ts';
import type { Shades } from '../../raster/shade.ts';
import { scaleRaster } from '../../raster/transforms.ts';
import { developOriginal, framesBehind, originalSchema } from '../original.ts';
import { MAX_CANVAS, MAX_ITEMS, rows } from '../schema-parts.ts';
import { itemFields, type ItemFault, type ItemKind, type Surroundings } from './kind.ts';

const schema = z.strictObject({
  kind: z.literal('drawing'),
  ...itemFields,
  /** One cel shows in every frame; otherwise there is a cel for each of the scene's frames. */
  cels: z.array(rows).min(1).max(MAX_ITEMS),
  /** An imported picture's. It is used only while the cels are as it made them. */
  original: originalSchema.optional(),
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

/** Whether it has an original, and its dots were not changed by hand since they were made from it. */
export const followsOriginal = ({ original, cels }: DrawingItem): boolean =>
  original !== undefined && framesBehind(original, cels) !== undefined;

/** Dithers an imported picture again at its present size. One that was changed by hand stays as it is. */
export function reshadeDrawing(item: DrawingItem, shading: Shades): DrawingItem {
  const frames = item.original && framesBehind(item.original, item.cels);
  if (!item.original || !frames) return item;
  return { ...item, ...developOriginal(item.original, frames, celRaster(item, 0), shading) };
}

const ORIGIN = { x: 0, y: 0 };

/** Every cel grows as the frame's inked dots do, about their corner, so that an animation holds together. */
function resize(item: DrawingItem, size: Size, _: unknown, frame: number): DrawingItem {
  const cels = item.cels.map((_, at) => celRaster(item, at));
  const inked = cels.flatMap((cel) => inkedBounds(cel, ORIGIN) ?? []);
  const shown = celRaster(item, frame);
  if (inked.length === 0) return item;
  const seen = inkedBounds(shown, ORIGIN) ?? enclosing(...inked);
  if (seen.width === size.width && seen.height === size.height) return item;

  const { original, ...plain } = item;
  const frames = original && framesBehind(original, item.cels);
  const from = frames ? { ...ORIGIN, width: shown.width, height: shown.height } : enclosing(...inked);
  const grown = (side: keyof Size): number =>
    clamp(Math.round((from[side] * size[side]) / seen[side]), 1, MAX_CANVAS[side]);
  const to = { width: grown('width'), height: grown('height') };
  const resized: DrawingItem = frames
    ? { ...plain, ...developOriginal(original, frames, to) }
    : { ...plain, cels: cels.map((cel) => rasterToRows(scaleRaster(cropRaster(cel, from), to))) };
  const now = inkedBounds(celRaster(resized, frame), ORIGIN) ?? ORIGIN;
  return { ...resized, x: item.x + seen.x - now.x, y: item.y + seen.y - now.y };
}

/** Results by cel. A stroke changes one cel, so the others need not be searched again. */
const searched = new WeakMap<Rows, boolean>();

function hasGrey(cel: Rows): boolean {
  const found = searched.get(cel) ?? cel.some((row) => /[123]/.test(row));
  searched.set(cel, found);
  return found;
}

function faults(item: DrawingItem, { spec }: Surroundings): ItemFault<DrawingItem>[] {
  if (spec.levels > 2 || !item.cels.some(hasGrey)) return [];
  const message = msg`"${item.name}" has grey dots, which the ${spec.model} shows as lit or dark.`;
  const remedy = msg`Make them lit or dark, or import the picture again to have it dithered.`;
  const cels = item.cels.map((cel) =>
    cel.map((row) => row.replace(/[123]/g, (level) => (Number(level) >= LIT / 2 ? '#' : '0'))),
  );
  const fix = { label: msg`Make them lit or dark`, change: { cels } };
  return [{ code: 'no-grey-levels', severity: 'warning', message, remedy, fix }];
}

export const drawingKind = {
  schema,
  label: msg`Drawing`,
  firstValues: () => ({ cels: [[]] }),
  fitsInPicture: true,
  bounds: (item, _, frame) =>
    inkedBounds(celRaster(item, frame), item) ?? { x: item.x, y: item.y, width: 0, height: 0 },
  draw: (item, _, { frame }) => celRaster(item, frame),
  resize,
  faults,
} satisfies ItemKind<DrawingItem>;
