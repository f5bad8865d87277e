import { Message, msg, VfdError } from '@vfd-studio/protocol';
import { CProgram } from '../../compile/c-program.ts';
import { hasOwnMeans } from '../../compile/own-items.ts';
import type { FirmwareMeans, Offer } from '../../compile/owners.ts';
import { itemBounds, surroundingsOf } from '../../draw/items.ts';
import { fieldsInText } from '../../model/field-marks.ts';
import { fillItem } from '../../model/fill-fields.ts';
import type { Item } from '../../model/items/kinds.ts';
import { scrollContent } from '../../model/items/scroll.ts';
import { meansOf } from '../../model/snap.ts';
import { getDriver } from '../../modules/drivers.ts';
import { meet } from '../../raster/rect.ts';
import { compileScene } from '../compile.ts';
import { conditionOf } from './conditions.ts';
import type { CFields } from './field-code.ts';
import type { ItemSetting } from './item.ts';
import { writeItem } from './kinds.ts';
import type { Turn } from './lengths.ts';
import { isRomCandidate } from './rom-text.ts';
import { writeSpelling } from './spelling.ts';

type Written = Turn['items'][number];

/** What decides an item's dots apart from time, which the module keeps by itself. */
function contentOf(item: Item, setting: ItemSetting): Pick<Offer, 'changed' | 'widest'> {
  if (item.kind === 'picture')
    return { changed: writeItem({ ...item, style: 'normal' }, setting).changed, widest: item.width };
  if (item.kind !== 'scroll') return { changed: [], widest: 0 };
  const { project } = setting.program;
  const widest = scrollContent(fillItem(project, item), surroundingsOf(project)).width;
  if (item.source !== 'text' || fieldsInText(item.text).length === 0) return { changed: [], widest };
  const { changed, most, font } = writeSpelling(item, setting);
  return { changed, widest: most * Math.max(...font.glyphs.map(({ picture }) => picture.width)) };
}

/** An item that can change the dots in its place. Only a picture lets those behind it show. */
function intruderOn(own: Written, items: readonly Written[]): Written | undefined {
  const showsThrough = ({ item, changed }: Written): boolean =>
    own.item.kind === 'picture' && (changed.length > 0 || item.when !== undefined);
  return items.find(
    (other, at) =>
      other !== own && meet(other.bounds, own.bounds) && (at > items.indexOf(own) || showsThrough(other)),
  );
}

/**
 * Gives the module the items, other than text, that it draws itself when the design is sent. Each that stays as dots
 * gets a note, or is refused if it insists.
 */
export function withOwnMeans(program: CProgram, fields: CFields, turn: Turn): Turn {
  const { scene, items } = turn;
  const setting = { program, fields, scene };
  const isOn = (view: string): string => `rests_on(${view}, ${turn.name})`;
  const { project, spec } = program;
  const isCandidate = (item: Item): boolean =>
    !isRomCandidate(item, spec) &&
    // A picture in the module's flash reaches the glass through a BMP box anyway.
    !(item.kind === 'picture' && program.modulePictures) &&
    item.sendAs !== 'pixels' &&
    scene.items.includes(item) &&
    meansOf(item, spec) !== undefined;
  if (spec.glass.cell || !items.some(({ item }) => isCandidate(item))) return turn;
  // An item with a condition is judged as it is while it shows.
  const { sending } = compileScene(project, {
    ...scene,
    items: scene.items.map((item) => (isCandidate(item) ? { ...item, when: undefined } : item)),
  });

  function meansFor(one: Written): FirmwareMeans | Message {
    const { item, motionMs = '0' } = one;
    const means = getDriver(spec.id).firmwareMeans;
    if (!means) return msg`The library draws on a ${spec.model} with dots and characters alone.`;
    const intruder = intruderOn(one, items);
    if (intruder) return msg`"${intruder.item.name}" can overlap it.`;
    const shows = (view: string): string =>
      item.when ? `${isOn(view)} && (${conditionOf(program, fields, item.when, view)})` : isOn(view);
    const passMs = motionMs.replace(/\bview\b/g, 'now');
    const area = itemBounds(project, item);
    return means(program, { item, scene, area, shows, passMs, ...contentOf(item, setting) });
  }

  const given = items.map((one) => {
    const { item } = one;
    const how = isCandidate(item) ? sending?.get(item.id) : undefined;
    const insists = item.sendAs === 'module';
    if (!how || (how.as === 'pixels' && !insists)) return one;
    const means = how.as === 'module' ? meansFor(one) : how.why;
    if (!(means instanceof Message)) {
      program.owners.push({ ...means, name: item.name, area: itemBounds(project, item) });
      return { ...one, changed: [...one.changed, ...(means.changed ? [means.changed] : [])] };
    }
    if (insists && (how.as === 'module' || hasOwnMeans(item, spec)))
      throw new VfdError(
        'input',
        msg`"${item.name}" in "${scene.name}" is set to be drawn by the module, which the library cannot have it do. ${means}`,
        msg`Change what is in its way, or let it go as pixels.`,
      );
    program.notes.push(msg`The library sends "${item.name}" in "${scene.name}" as pixels. ${means}`);
    return one;
  });
  return { ...turn, items: given };
}
