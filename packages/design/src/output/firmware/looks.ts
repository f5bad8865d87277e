import { drawItem, instantOf, surroundingsOf } from '../../draw/items.ts';
import { unitsOf } from '../../model/field-schema.ts';
import { findPicture } from '../../model/find.ts';
import { celRaster } from '../../model/items/drawing.ts';
import { kindOf, type Item, type ItemOf } from '../../model/items/kinds.ts';
import type { Canvas, Project } from '../../model/schema.ts';
import { onDark } from '../../raster/blend.ts';
import { createRaster, type Raster } from '../../raster/raster.ts';
import { invertRaster } from '../../raster/transforms.ts';
import type { ItemSetting } from './item.ts';
import { blinkDark, frameOf } from './time.ts';

/** C, from the C for a pointer to a view. */
export type OfView = (view: string) => string;

/** All that a piece of artwork can look like, from its `x`, `y` on, and the index of what shows. */
export interface Looks {
  readonly rasters: readonly Raster[];
  readonly index: OfView;
}

export type Artwork = ItemOf<'drawing' | 'shape' | 'picture'>;

/** Those of a picture's own items that show. */
export const partsOf = (picture: Canvas): Item[] =>
  picture.items.filter((item) => item.visible && kindOf(item).fitsInPicture);

export const isArtwork = (item: Item): item is Artwork =>
  item.kind === 'drawing' || item.kind === 'shape' || item.kind === 'picture';

/** The item's picture, if its own items have conditions. Its looks are then too many to draw beforehand. */
export function conditionalPicture(project: Project, item: Item): Canvas | undefined {
  const picture = item.kind === 'picture' ? findPicture(project, item.pictureId) : undefined;
  return picture && partsOf(picture).some(({ when }) => when) ? picture : undefined;
}

/** The frame of a picture item, and when it shows none: in the dark of a blink, or while its value is stale. */
export function pictureFrame(
  item: ItemOf<'picture'>,
  { frames }: Canvas,
  { program, fields, scene }: ItemSetting,
): { frame: OfView; isBlank?: OfView } {
  const chooser = item.field === undefined ? undefined : fields.get(item.field);
  const last = frames.length - 1;
  const blanks = [
    ...(item.style === 'blink' ? [(view: string): string => blinkDark(scene, view)] : []),
    ...(chooser?.isStale ? [chooser.isStale] : []),
  ];
  const isBlank =
    blanks.length > 0 ? (view: string) => `(${blanks.map((one) => one(view)).join(' || ')})` : undefined;
  if (item.field === undefined) return { frame: (view) => frameOf(program, frames, view), isBlank };
  if (chooser?.field.type === 'switch')
    return { frame: (view) => `(${chooser.value(view)} ? ${last} : 0)`, isBlank };
  if (chooser?.field.type !== 'number' || last === 0) return { frame: () => '0', isBlank };
  // The inverse of `stepOf`, which spares the firmware a division.
  const min = unitsOf(chooser.field, chooser.field.min);
  const span = unitsOf(chooser.field, chooser.field.max) - min;
  const least = frames
    .slice(1)
    .map((_, at) => min + Math.ceil(((at + 1) * span - Math.floor(span / 2)) / last));
  const table = program.table('int32_t', 'steps', item.name, least);
  return { frame: (view) => `frame_for(${chooser.value(view)}, ${table}, ${last})`, isBlank };
}

function pictureLooks(item: ItemOf<'picture'>, setting: ItemSetting): Looks {
  const { project } = setting.program;
  const styled = (dots: Raster): Raster =>
    item.style === 'reverse' ? invertRaster(onDark(dots, item)) : onDark(dots, item);
  const blank = styled(createRaster(0, 0));
  const picture = findPicture(project, item.pictureId);
  const shown = surroundingsOf(project).picture(item.pictureId);
  if (!picture || !shown) return { rasters: [blank], index: () => '0' };
  const rasters = picture.frames.map((_, frame) => styled(shown.dotsAt(instantOf(picture, { frame }).ms)));
  const { frame, isBlank } = pictureFrame(item, picture, setting);
  if (!isBlank) return { rasters, index: frame };
  return {
    rasters: [...rasters, blank],
    index: (view) => `(${isBlank(view)} ? ${rasters.length} : ${frame(view)})`,
  };
}

/** `frame` chooses among the frames of `canvas`, which holds the item. */
export function looksOf(
  item: Item,
  setting: ItemSetting,
  canvas: Canvas = setting.scene,
  frame: OfView = (view) => frameOf(setting.program, canvas.frames, view),
): Looks {
  if (item.kind === 'picture') return pictureLooks(item, setting);
  if (item.kind === 'drawing' && item.cels.length > 1)
    return { rasters: canvas.frames.map((_, at) => celRaster(item, at)), index: frame };
  return { rasters: [drawItem(setting.program.project, item, instantOf(canvas))], index: () => '0' };
}
