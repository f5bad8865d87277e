import { msg } from '@vfd-studio/protocol';
import { kindOf, type Item } from '../../model/items/kinds.ts';
import type { Canvas, Project } from '../../model/schema.ts';
import { fontCell } from '../../model/text/pixel-font.ts';
import { CLEAR, cropRaster, type Point, type Raster, type Size } from '../../raster/raster.ts';
import { meet } from '../../raster/rect.ts';
import { coveringItem, isLit, looksOf } from './cover.ts';
import type { Obstacle } from './fixes.ts';
import { parting } from './room.ts';

/** Whether a look of `upper` hides more than half of the lit dots in one of the text's cells. A stroke across them does not. */
function hidesCharacter(text: Raster, corner: Point, cell: Size, upper: Item, look: Raster): boolean {
  for (let y = 0; y < text.height; y += cell.height) {
    for (let x = 0; x < text.width; x += Math.max(1, cell.width)) {
      const area = { ...cell, x: corner.x + x, y: corner.y + y };
      if (!meet(area, { ...look, x: upper.x, y: upper.y })) continue;
      const over = cropRaster(look, { ...area, x: area.x - upper.x, y: area.y - upper.y }).inks;
      const { inks } = cropRaster(text, { ...cell, x, y });
      const overLit = over.filter((_, at) => isLit(inks[at] ?? CLEAR, upper));
      if (overLit.filter((ink) => ink !== CLEAR).length > overLit.length / 2) return true;
    }
  }
  return false;
}

/** The nearest item above a text, a scroll or a clock that hides characters of it in every frame. */
export function hiddenText(project: Project, canvas: Canvas, item: Item): Obstacle[] {
  const written = kindOf(item).lettering?.(item);
  if (!written) return [];
  const cell = fontCell(written.font, project.fonts);
  const steady =
    item.kind === 'text' && item.style !== 'normal' ? { ...item, style: 'normal' as const } : item;
  const hides = (upper: Item): boolean =>
    upper.blend === 'normal' &&
    looksOf(project, canvas, upper).every((look) =>
      looksOf(project, canvas, steady).some((text) => hidesCharacter(text, item, cell, upper, look)),
    );
  const upper = coveringItem(project, canvas, item, hides);
  if (!upper) return [];
  return [
    {
      code: 'elements-overlap',
      culprit: upper,
      message: msg`"${upper.name}" hides text of "${item.name}".`,
      remedy: msg`Move them apart, or bring the text to the front.`,
      fix: () => parting(project, canvas, upper, item),
    },
  ];
}
