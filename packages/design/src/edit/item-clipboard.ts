import { msg, VfdError } from '@vfd-studio/protocol';
import { z } from 'zod';
import { findField, typeOf } from '../model/field-schema.ts';
import { fieldsOfItem } from '../model/field-uses.ts';
import { firstScene, isScene } from '../model/find.ts';
import { isPerFrame, withFrames } from '../model/frames.ts';
import { kindOf, type Item } from '../model/items/kinds.ts';
import { createId, MAX_CANVAS } from '../model/schema-parts.ts';
import { PROJECT_VERSION, projectSchema, type Canvas, type Project } from '../model/schema.ts';
import { CLEAR } from '../raster/raster.ts';
import { clamp, meet } from '../raster/rect.ts';
import { moveItems, moveToFreePlace, type OnGrid } from './arrange.ts';
import { freeFieldName, renameField } from './fields.ts';
import { applyRecipe } from './history.ts';
import { copyItems, freeNames, insertItems, takenOut } from './item-list.ts';
import { shownArea, stackedDots } from './merge-down.ts';
import type { Patch } from './selection/patch.ts';

const { pictures, fonts, fields } = projectSchema.shape;
const { items, frames } = pictures.unwrap().element.shape;
const copiedSchema = z.strictObject({
  version: z.literal(PROJECT_VERSION),
  items,
  frames,
  pictures,
  fonts,
  fields,
});

/** Items with all that they need of their project. */
export type CopiedItems = z.output<typeof copiedSchema>;

export function packItems(project: Project, canvas: Canvas, chosen: readonly Item[]): CopiedItems {
  const own = takenOut(canvas.items, chosen);
  const pictureIds = new Set(own.map((item) => 'pictureId' in item && item.pictureId));
  const shown = project.pictures.filter(({ id }) => pictureIds.has(id));
  const all = [...own, ...shown.flatMap((picture) => picture.items)];
  const fontIds = new Set(all.map((item) => 'font' in item && item.font));
  const fieldNames = new Set(all.flatMap(fieldsOfItem));
  return {
    version: PROJECT_VERSION,
    items: own,
    frames: own.some(isPerFrame) ? canvas.frames : canvas.frames.slice(0, 1),
    pictures: shown,
    fonts: project.fonts.filter(({ id }) => fontIds.has(id)),
    fields: project.fields.filter(({ name }) => fieldNames.has(name)),
  };
}

/** What the items look like, for a glyph or another program. At least one dot. */
export function itemsAsDots(project: Project, canvas: Canvas, chosen: readonly Item[], frame: number): Patch {
  const { x, y, width, height } = shownArea(project, chosen, [frame]);
  const area = {
    x,
    y,
    width: clamp(width, 1, MAX_CANVAS.width),
    height: clamp(height, 1, MAX_CANVAS.height),
  };
  const visible = chosen.filter((item) => item.visible);
  return { ...stackedDots(project, { ...canvas, items: visible }, area, CLEAR, frame), x, y };
}

/** Adds the items to the `img` that carries their dots. */
export const withItemsInHtml = (html: string, copied: CopiedItems): string =>
  html.replace('<img ', () => `<img data-vfd-items="${encodeURIComponent(JSON.stringify(copied))}" `);

/** Nothing if the HTML holds only dots, or is another program's. */
export function itemsFromHtml(html: string): CopiedItems | undefined {
  const encoded = /<img [^<>]*?data-vfd-items="([^"]*)"/.exec(html)?.[1];
  try {
    return encoded === undefined ? undefined : copiedSchema.parse(JSON.parse(decodeURIComponent(encoded)));
  } catch {
    const message = msg`The items on the clipboard are damaged, or come from another version of VFD Studio.`;
    throw new VfdError('input', message, msg`Copy them again in this version.`);
  }
}

/** Equal for two fonts, or two pictures, that differ only in ids, names and the order of their keys. */
const contentOf = (asset: object): string =>
  JSON.stringify(asset, (key, value: unknown) => {
    if (typeof value === 'string') return key === 'id' || key === 'name' ? undefined : value;
    if (typeof value !== 'object' || !value || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });

/** The project's fonts or pictures with the needed ones among them, and the id that each of those has there. */
function adopt<Asset extends { id: string; name: string }>(
  present: Asset[],
  needed: readonly Asset[],
): { all: Asset[]; ids: Map<string | undefined, string> } {
  const nameFor = freeNames(present.map(({ name }) => name));
  const added: Asset[] = [];
  const ids = new Map<string | undefined, string>();
  for (const asset of needed) {
    const content = contentOf(asset);
    const candidates = [...present.filter(({ id }) => id === asset.id), ...present];
    const equal = candidates.find((one) => contentOf(one) === content);
    const id = equal?.id ?? createId();
    if (!equal) added.push({ ...asset, id, name: nameFor(asset.name) });
    ids.set(asset.id, id);
  }
  return { all: added.length > 0 ? [...present, ...added] : present, ids };
}

function relinked(item: Item, key: 'font' | 'pictureId', ids: ReadonlyMap<unknown, string>): Item {
  const id = ids.get(Reflect.get(item, key));
  return id === undefined ? item : { ...item, [key]: id };
}

/** They keep their place, unless they would be out of sight there or lie exactly on their originals. */
function placed(project: Project, canvas: Canvas, newcomers: readonly Item[], onGrid?: OnGrid): Item[] {
  const area = shownArea(project, newcomers, [0]);
  const isSeen = area.width === 0 || meet(area, { x: 0, y: 0, width: canvas.width, height: canvas.height });
  const moved = moveItems(project, newcomers, isSeen ? { x: 0, y: 0 } : { x: -area.x, y: -area.y }, onGrid);
  // A drawing is copied to be drawn over, so it stays on its original.
  const first = moved.find(({ kind }) => kind !== 'drawing');
  const covers = canvas.items.some(
    ({ kind, x, y }) => kind === first?.kind && x === first.x && y === first.y,
  );
  return covers ? moveToFreePlace(project, moved, canvas.items, onGrid) : moved;
}

/** A copied field takes another name where the project's field of that name has another type. */
function withFieldsApart(project: Project, copied: CopiedItems): CopiedItems {
  const clashing = copied.fields.filter(
    (field) => typeOf(findField(project, field.name) ?? field) !== typeOf(field),
  );
  if (clashing.length === 0) return copied;
  const scene = { ...firstScene(project), alert: undefined, items: copied.items };
  const alone = { ...project, scenes: [scene], pictures: copied.pictures, fields: copied.fields };
  const apart = applyRecipe(alone, (draft) => {
    for (const { name } of clashing) renameField(draft, name, freeFieldName([project, draft], name));
  });
  return { ...copied, items: firstScene(apart).items, pictures: apart.pictures, fields: apart.fields };
}

/**
 * Puts copies in front of the item `behindId`, or of all. Equal fonts and pictures of the project's are reused, and
 * a field that it has, of the same type, keeps its own sample.
 */
export function pasteItems(
  project: Project,
  canvas: Canvas,
  given: CopiedItems,
  behindId?: string,
  gridKeepers?: (items: readonly Item[], within: Project) => OnGrid,
): { project: Project; pasted: Item[] } {
  const copied = withFieldsApart(project, given);
  const misfit = isScene(canvas) ? undefined : copied.items.find((item) => !kindOf(item).fitsInPicture);
  if (misfit)
    throw new VfdError('input', msg`A picture cannot hold "${misfit.name}".`, msg`Paste it into a scene.`);

  const ownFonts = adopt(project.fonts, copied.fonts);
  const inOwnFont = (item: Item): Item => relinked(item, 'font', ownFonts.ids);
  const ownPictures = adopt(
    project.pictures,
    copied.pictures.map((one) => ({ ...one, items: copyItems(one.items.map(inOwnFont), []) })),
  );
  const newFields = copied.fields.filter(({ name }) => !project.fields.some((field) => field.name === name));
  const supplied = {
    ...project,
    fonts: ownFonts.all,
    pictures: ownPictures.all,
    fields: newFields.length > 0 ? [...project.fields, ...newFields] : project.fields,
  };

  const linked = copied.items.map((item) => relinked(inOwnFont(item), 'pictureId', ownPictures.ids));
  const copies = copyItems(linked, canvas.items);
  const pasted = placed(supplied, canvas, copies, gridKeepers?.(copies, supplied));
  const filled = withFrames({ ...canvas, items: insertItems(canvas.items, pasted, behindId) }, copied.frames);
  const put = <C extends Canvas>(all: C[]): C[] =>
    all.map((one) => (one.id === canvas.id ? { ...one, ...filled } : one));
  const changed = isScene(canvas) ? { scenes: put(supplied.scenes) } : { pictures: put(supplied.pictures) };
  return { project: { ...supplied, ...changed }, pasted };
}
