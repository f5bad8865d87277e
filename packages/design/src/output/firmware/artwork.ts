import { drawItem, instantOf } from '../../draw/items.ts';
import { celRaster } from '../../model/items/drawing.ts';
import type { Item } from '../../model/items/kinds.ts';
import type { Canvas } from '../../model/schema.ts';
import { CLEAR, cropRaster, DARK, LIT, type Point, type Raster, type Rect } from '../../raster/raster.ts';
import { enclosing, inkedBounds, meet } from '../../raster/rect.ts';
import { writeBitmap } from './bitmap.ts';
import { conditionOf } from './conditions.ts';
import { areaOf, type CItem, type ItemSetting } from './item.ts';
import { conditionalPicture, looksOf, partsOf, pictureFrame, type Artwork, type Looks } from './looks.ts';

const NOWHERE = { x: 0, y: 0, width: 0, height: 0 };

/** The part of `a` that lies in `b`. */
function within(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : NOWHERE;
}

/** Whether an item could ever paint in `place`. One whose size may follow its values could paint anywhere. */
function mayReach(item: Item, place: Rect, { program, scene }: ItemSetting): boolean {
  if (!item.visible || ['text', 'clock', 'qr'].includes(item.kind)) return item.visible;
  const rasters =
    item.kind === 'drawing'
      ? item.cels.map((_, at) => celRaster(item, at))
      : [drawItem(program.project, item, instantOf(scene))];
  return rasters.some(({ width, height }) => meet(place, { x: item.x, y: item.y, width, height }));
}

/** For each ink, one that gives the same glass in `place`. Fewer inks take fewer bits, and clear ones are cropped. */
function plainInks(item: Item, place: Rect, setting: ItemSetting): number[] {
  const { items } = setting.scene;
  // Only a difference can turn a grey that shows as lit into one that shows as dark.
  const keepsGreys =
    setting.program.spec.levels > 2 || items.some(({ blend }) => blend === 'erase' || blend === 'invert');
  const at = items.findIndex(({ id }) => id === item.id);
  const covers = (): boolean => at < 0 || items.slice(0, at).some((other) => mayReach(other, place, setting));
  const idle = item.blend === 'mask' ? LIT : item.blend === 'normal' && covers() ? CLEAR : DARK;
  return [DARK, 1, 2, 3, LIT, CLEAR]
    .map((ink) => (keepsGreys || ink === CLEAR ? ink : ink >= LIT / 2 ? LIT : DARK))
    .map((ink) => (ink === idle ? CLEAR : ink));
}

/** The looks of an item at `corner`, as far as they lie in `window`. Equal cels are kept once. */
function writeLooks(
  { rasters, index }: Looks,
  [name, corner, window]: [string, Point, Rect],
  { program }: ItemSetting,
  inks?: readonly number[],
): CItem {
  const inked: Rect[] = [];
  const cut = (raster: Raster, from: Point, { x, y, width, height }: Rect): Raster =>
    cropRaster(raster, { x: x - from.x, y: y - from.y, width, height });
  const cels = rasters.map((raster) => {
    const seen = within({ x: corner.x, y: corner.y, width: raster.width, height: raster.height }, window);
    const dots = cut(raster, corner, seen);
    const plain = { ...dots, inks: dots.inks.map((ink) => inks?.[ink] ?? ink) };
    const place = inkedBounds(plain, seen);
    if (!place) return 'NULL';
    inked.push(place);
    return `&${writeBitmap(program, name, cut(plain, seen, place), place)}`;
  });
  if (inked.length === 0) return { bounds: NOWHERE, paint: [], changed: [] };
  const bounds = enclosing(...inked);
  if (new Set(cels).size === 1) return { bounds, paint: [`paint_bitmap(to, ${cels[0]});`], changed: [] };
  const table = program.table('bitmap *const', 'cels', name, cels);
  return {
    bounds,
    paint: [`paint_cel(to, &${table}[${index('view')}]);`],
    changed: [`${index('now')} != ${index('shown')}`],
  };
}

function together(parts: readonly CItem[]): CItem {
  const seen = parts.filter(({ paint }) => paint.length > 0);
  return {
    bounds: seen.length > 0 ? enclosing(...seen.map(({ bounds }) => bounds)) : NOWHERE,
    paint: seen.flatMap(({ paint }) => paint),
    changed: seen.flatMap(({ changed }) => changed),
  };
}

/** A picture whose own items have conditions, painted item by item on a tile of its own. */
function writeLayered(
  item: Extract<Artwork, { kind: 'picture' }>,
  picture: Canvas,
  screen: Rect,
  setting: ItemSetting,
): CItem {
  const { program } = setting;
  const bounds = within(item, screen);
  if (bounds.width === 0) return together([]);
  const window = within(bounds, { x: item.x, y: item.y, width: picture.width, height: picture.height });
  const { frame, isBlank } = pictureFrame(item, picture, setting);
  const parts = partsOf(picture).map((part): CItem => {
    const corner = { x: item.x + part.x, y: item.y + part.y };
    const own = writeLooks(looksOf(part, setting, picture, frame), [part.name, corner, window], setting);
    if (own.paint.length === 0) return own;
    if (part.blend !== 'normal') program.uses.add('BLENDS');
    const paint = [`to->blend = BLEND_${part.blend.toUpperCase()};`, ...own.paint];
    const { when } = part;
    if (!when) return { ...own, paint };
    const holds = (view: string): string => conditionOf(program, setting.fields, when, view);
    return {
      ...own,
      paint: [`if (${holds('view')}) {`, ...paint.map((line) => `  ${line}`), '}'],
      changed: [...own.changed, `(${holds('now')}) != (${holds('shown')})`],
    };
  });
  const { paint, changed } = together(parts);
  const name = program.name('paint', item.name);
  program.add(
    `static void ${name}(tile *scene, const vfd_view *view) {`,
    ...[
      `const area box = ${areaOf(bounds)};`,
      'tile layer, *to = &layer;',
      'begin_layer(to, scene);',
      ...(isBlank
        ? [`if (!${isBlank('view')}) {`, ...paint.map((line) => `  ${line}`), '}']
        : ['(void)view;', ...paint]),
      `paint_layer(scene, to, &box, ${item.style === 'reverse'});`,
    ].map((line) => `  ${line}`),
    '}',
  );
  return {
    bounds,
    paint: [`${name}(to, view);`],
    changed: isBlank ? [...changed, `${isBlank('now')} != ${isBlank('shown')}`] : changed,
  };
}

/** What the screen shows of the scene. */
export const screenOf = ({ program: { spec }, scene }: ItemSetting): Rect => ({
  x: 0,
  y: 0,
  width: Math.min(spec.width, scene.width),
  height: Math.min(spec.height, scene.height),
});

/** A drawing, a shape or a picture item, as far as it lies in `windows`. */
export function writeArtwork(item: Artwork, setting: ItemSetting, windows = [screenOf(setting)]): CItem {
  const picture = conditionalPicture(setting.program.project, item);
  if (picture && item.kind === 'picture') return writeLayered(item, picture, screenOf(setting), setting);
  const looks = looksOf(item, setting);
  const reach = enclosing(
    ...looks.rasters.map(({ width, height }) => ({ x: item.x, y: item.y, width, height })),
  );
  const inks = plainInks(item, reach, setting);
  const seen = windows.map((window) => within(window, screenOf(setting)));
  return together(seen.map((window) => writeLooks(looks, [item.name, item, window], setting, inks)));
}
