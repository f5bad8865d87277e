import { msg } from '@vfd-studio/protocol';
import type { ModulePictures } from '../../compile/c-program.ts';
import { drawItem, instantOf, moves } from '../../draw/items.ts';
import { fieldsOfItem } from '../../model/field-uses.ts';
import { createItem, type Item } from '../../model/items/kinds.ts';
import { blendInto } from '../../raster/blend.ts';
import { createRaster, DARK, rasterToPicture, type Rect } from '../../raster/raster.ts';
import { enclosing, inkedBounds, meet } from '../../raster/rect.ts';
import { screenOf, writeArtwork } from './artwork.ts';
import { conditionOf } from './conditions.ts';
import type { CItem, ItemSetting } from './item.ts';
import { writeItem } from './kinds.ts';
import { conditionalPicture, isArtwork, looksOf, type Looks } from './looks.ts';

type Written = CItem & { readonly item: Item };

/** An item, and what decides its dots. */
interface Layer {
  readonly item: Item;
  readonly bounds: Rect;
  /** Absent where they cannot be known beforehand. */
  readonly looks?: Looks;
  /** Absent for artwork, which is written once it is known what the module holds. */
  readonly written?: CItem;
}

/** What decides a byte of the screen is the C for an index of looks, or one of these. */
const [FIXED, PAINTED] = ['0', 'painted'];

const choiceOf = ({ looks }: Layer): string => looks?.index('view') ?? PAINTED;

function layerOf(item: Item, setting: ItemSetting): Layer {
  const { project } = setting.program;
  if (!isArtwork(item) || conditionalPicture(project, item)) {
    const written = writeItem(item, setting);
    const changes =
      isArtwork(item) || written.changed.length > 0 || fieldsOfItem(item).length > 0 || moves(project, item);
    const rasters = changes ? undefined : [drawItem(project, item, instantOf(setting.scene))];
    if (item.kind === 'picture' || (item.kind === 'scroll' && item.pictureId !== undefined))
      setting.program.notes.push(
        item.kind === 'picture'
          ? msg`"${item.name}" stays in the library, because its picture has items with conditions.`
          : msg`The picture that "${item.name}" scrolls stays in the library.`,
      );
    return { item, bounds: written.bounds, written, looks: rasters && { rasters, index: () => FIXED } };
  }
  const { rasters, index } = looksOf(item, setting);
  const inked = rasters.flatMap((raster) => inkedBounds(raster, item) ?? []);
  const bounds = inked.length > 0 ? enclosing(...inked) : { x: 0, y: 0, width: 0, height: 0 };
  const { when } = item;
  if (!when) return { item, bounds, looks: { rasters, index } };
  const shown = (view: string): string =>
    `(${conditionOf(setting.program, setting.fields, when, view)} ? ${index(view)} : ${rasters.length})`;
  return { item, bounds, looks: { rasters: [...rasters, createRaster(0, 0)], index: shown } };
}

/** The artwork's part of the screen as rectangles of whole bytes, each decided by one thing. */
function blocksOf(layers: readonly Layer[], screen: Rect): { place: Rect; choice: string }[] {
  const choices = new Map(layers.map((layer) => [layer, choiceOf(layer)]));
  function choiceAt(x: number, y: number): string | undefined {
    const here = layers.filter(
      ({ bounds }) => bounds.width > 0 && meet(bounds, { x, y, width: 1, height: 8 }),
    );
    if (here.every(({ written }) => written)) return undefined;
    const [one = FIXED, ...more] = new Set(
      here.flatMap((layer) => choices.get(layer) ?? []).filter((choice) => choice !== FIXED),
    );
    return more.length > 0 || y + 8 > screen.height ? PAINTED : one;
  }
  const blocks: { place: { -readonly [Key in keyof Rect]: number }; choice: string }[] = [];
  for (let x = 0; x < screen.width; x++) {
    const column = Array.from({ length: Math.ceil(screen.height / 8) }, (_, row) => choiceAt(x, row * 8));
    column.forEach((choice, row) => {
      if (choice === undefined || choice === column[row - 1]) return;
      let rows = 1;
      while (column[row + rows] === choice) rows++;
      const [y, height] = [row * 8, rows * 8];
      const left = blocks.find(
        (other) =>
          other.choice === choice &&
          other.place.x + other.place.width === x &&
          other.place.y === y &&
          other.place.height === height,
      );
      if (left) left.place.width++;
      else blocks.push({ place: { x, y, width: 1, height }, choice });
    });
  }
  return blocks;
}

/** Stores each look of a block, with everything in it drawn. It is painted as one more item, in front. */
function writeBlock(
  place: Rect,
  layers: readonly Layer[],
  { program, scene }: ItemSetting,
  store: ModulePictures,
): Written {
  const here = layers.filter(({ bounds }) => meet(bounds, place));
  const moving = here.find((layer) => choiceOf(layer) !== FIXED);
  const { name = '', id } = (moving ?? here.findLast(({ written }) => !written))?.item ?? {};
  const pictures = Array.from({ length: moving?.looks?.rasters.length ?? 1 }, (_, look) => {
    const dots = createRaster(place.width, place.height, DARK);
    for (const layer of here) {
      const raster = layer.looks?.rasters[choiceOf(layer) === FIXED ? 0 : look];
      const { x, y, blend } = layer.item;
      if (raster) blendInto(dots, raster, { x: x - place.x, y: y - place.y }, blend);
    }
    return rasterToPicture(dots, program.spec.levels);
  });
  const table = store.keep(place, pictures, { label: name, sceneId: scene.id, itemId: id });
  const index = moving?.looks?.index;
  const at = [place.x, place.y, place.width, place.height].join(', ');
  return {
    item: createItem('shape', { ...place, name: `${name}, from the module's flash` }),
    bounds: place,
    paint: [`paint_stored(to, ${at}, &${table}[${index?.('view') ?? 0}]);`],
    changed: index ? [`${index('now')} != ${index('shown')}`] : [],
  };
}

/**
 * A scene's visible items in C, from back to front. Where the module keeps pictures, it gets each byte of artwork that
 * depends on one thing at most, such as a frame. The library paints the bytes where more than that meets.
 */
export function writeItems(setting: ItemSetting): Written[] {
  const { program, scene } = setting;
  const items = scene.items.filter(({ visible }) => visible);
  const store = program.modulePictures;
  if (!store) return items.map((item) => ({ item, ...writeItem(item, setting) }));
  const layers = items.map((item) => layerOf(item, setting));
  const blocks = blocksOf(layers, screenOf(setting));
  const windows = blocks.flatMap(({ place, choice }) => (choice === PAINTED ? place : []));
  const painted = layers.flatMap(({ item, written }): Written | [] => {
    if (written || !isArtwork(item)) return written ? { item, ...written } : [];
    const kept = writeArtwork(item, setting, windows);
    if (kept.paint.length === 0) return [];
    program.notes.push(
      msg`"${item.name}" in "${scene.name}" stays in the library where an item that changes is on it or within 7 dots above or below.`,
    );
    return { item, ...kept };
  });
  const stored = blocks.filter(({ choice }) => choice !== PAINTED);
  return [...painted, ...stored.map(({ place }) => writeBlock(place, layers, setting, store))];
}
