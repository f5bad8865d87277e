import { drawItem, fittingOf, instantOf, itemBounds } from '../draw/items.ts';
import type { Item, ItemOf } from '../model/items/kinds.ts';
import type { Project, Scene } from '../model/schema.ts';
import { fontCell } from '../model/text/pixel-font.ts';
import { CLEAR } from '../raster/raster.ts';
import { isLit, looksOf, someDot } from './problems/cover.ts';

export type BoxedText = ItemOf<'text'> & Required<Pick<ItemOf<'text'>, 'box'>>;

/** Whether a lit dot of a lower item ever shows through the text. */
function showsThrough(project: Project, scene: Scene, text: ItemOf<'text'>): boolean {
  const area = itemBounds(project, text);
  const { inks } = drawItem(project, text, { ...instantOf(scene), isBlinkDark: true });
  return scene.items
    .slice(
      0,
      scene.items.findIndex(({ id }) => id === text.id),
    )
    .filter(({ visible }) => visible)
    .flatMap((lower) => looksOf(project, scene, lower).map((look) => ({ lower, look })))
    .some(({ lower, look }) =>
      someDot(look, lower, area, (ink, at) => inks[at] === CLEAR && isLit(ink, lower)),
    );
}

/**
 * The item as a text box of a module, which hides all under it, if that gives the same dots.
 * A text with no box of its own takes one only to blink: otherwise the module writes it as well without.
 */
export function asTextBox(project: Project, scene: Scene, item: Item): BoxedText | undefined {
  if (item.kind !== 'text' || (!item.box && item.style !== 'blink') || fittingOf(project, item))
    return undefined;
  if (item.box && (item.opaque || item.style === 'reverse')) return { ...item, box: item.box };
  const [{ width, height }, cell] = [itemBounds(project, item), fontCell(item.font, project.fonts)];
  const box = item.box ?? { columns: width / cell.width, lines: height / cell.height };
  const fillsCells = Object.values(box).every((count) => Number.isInteger(count) && count > 0);
  return fillsCells && !showsThrough(project, scene, item) ? { ...item, box, opaque: true } : undefined;
}
