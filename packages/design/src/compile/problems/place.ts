import { getModule, msg } from '@vfd-studio/protocol';
import { drawItem, instantOf, itemBounds } from '../../draw/items.ts';
import type { Item } from '../../model/items/kinds.ts';
import type { TextItem } from '../../model/items/text.ts';
import type { Canvas, Project } from '../../model/schema.ts';
import { itemSteps } from '../../model/snap.ts';
import { layOutText } from '../../model/text/layout.ts';
import { fontCell } from '../../model/text/pixel-font.ts';
import { textLines } from '../../model/text/typeset.ts';
import type { Rect } from '../../raster/raster.ts';
import { clamp, contains, shiftIntoView } from '../../raster/rect.ts';
import { isLit, shownArea } from './cover.ts';
import type { Fix, Obstacle } from './fixes.ts';
import { placing } from './room.ts';

/** No larger than `view`, and inside it on the item's grid, as far as its kind allows. */
function fitted<Own extends Item>(project: Project, item: Own, view: Rect): Own {
  const own: Item = item;
  let smaller = {};
  if ('width' in own)
    smaller = { width: Math.min(own.width, view.width), height: Math.min(own.height, view.height) };
  else if (own.kind === 'text' && own.box) {
    const cell = fontCell(own.font, project.fonts);
    const columns = clamp(Math.floor(view.width / cell.width), 1, own.box.columns);
    const lines = clamp(Math.floor(view.height / cell.height), 1, own.box.lines);
    if (columns < own.box.columns || lines < own.box.lines) smaller = { box: { columns, lines } };
  } else if (own.kind === 'clock' && itemBounds(project, own).width > view.width) smaller = { format: '24h' };
  const sized = { ...item, ...smaller };
  const { x, y, width, height } = itemBounds(project, sized);
  const sendAs = item.sendAs === 'pixels' ? 'pixels' : 'module';
  const { stepX, stepY } = itemSteps({ ...own, sendAs }, getModule(project.module).spec);
  const shift = (at: number, room: number, step: number): number =>
    at >= 0 && at <= room ? 0 : Math.max(0, Math.min(at, Math.floor(room / step) * step)) - at;
  return {
    ...sized,
    x: item.x + shift(x, view.width - width, stepX),
    y: item.y + shift(y, view.height - height, stepY),
  };
}

/** The item in another font, with the room that its text then needs, and in view. */
export function inFont<Own extends Item>(project: Project, canvas: Canvas, item: Own, font: string): Own {
  const changed: Item = Object.assign({}, item, { font });
  const view = shownArea(project, canvas);
  let room = {};
  if (changed.kind === 'scroll') {
    const lines = textLines(changed.text.trimEnd()).length;
    room = { height: Math.max(changed.height, lines * fontCell(font, project.fonts).height) };
  } else if (changed.kind === 'text' && layOutText(changed, project).overflows) {
    const box = largerBoxes(project, { ...changed, x: 0, y: 0 }, view)[0];
    room = box ? { box } : {};
  }
  return fitted(project, { ...item, font, ...room }, view);
}

/** For each height, the narrowest box from the text's corner that holds it within `view`. It grows down first. */
export function largerBoxes(project: Project, item: TextItem, view: Rect): NonNullable<TextItem['box']>[] {
  const cell = fontCell(item.font, project.fonts);
  const mostColumns = Math.min(Math.floor((view.width - item.x) / cell.width), 256);
  const mostLines = Math.min(Math.floor((view.height - item.y) / cell.height), 64);
  const boxes: NonNullable<TextItem['box']>[] = [];
  const least = item.box ?? { columns: 1, lines: 1 };
  for (let { columns } = least; columns <= mostColumns && boxes.at(-1)?.lines !== least.lines; columns++) {
    const { linesNeeded } = layOutText({ ...item, box: { ...least, columns } }, project);
    const box = { columns, lines: Math.max(least.lines, linesNeeded) };
    const isLower = box.lines <= Math.min(mostLines, (boxes.at(-1)?.lines ?? Infinity) - 1);
    if (isLower && !layOutText({ ...item, box }, project).overflows) boxes.push(box);
  }
  return boxes;
}

function losesLitDots(project: Project, canvas: Canvas, item: Item, view: Rect, frame: number): boolean {
  const { width, inks } = drawItem(project, item, instantOf(canvas, { frame, atRest: true }));
  const dotAt = (at: number): Rect => ({
    x: item.x + (at % width),
    y: item.y + Math.floor(at / width),
    width: 1,
    height: 1,
  });
  return inks.some((ink, at) => isLit(ink, item) && !contains(view, dotAt(at)));
}

/**
 * An item that reaches past the edge. Drawings and free text may fill a canvas that is larger than the screen, and
 * count only by their lit dots, unless `whole` asks for all of their bounds.
 */
export function offScreen(
  project: Project,
  canvas: Canvas,
  item: Item,
  whole = false,
  frame = 0,
): Obstacle[] {
  const isFree = item.kind === 'drawing' || (item.kind === 'text' && !item.box);
  const view =
    isFree && !whole
      ? { x: 0, y: 0, width: canvas.width, height: canvas.height }
      : shownArea(project, canvas);
  const fits = (one: Item): boolean => contains(view, itemBounds(project, one, frame));
  if (fits(item) || (isFree && !whole && !losesLitDots(project, canvas, item, view, frame))) return [];
  const { width, height } = itemBounds(project, item, frame);
  const isTooLarge = width > view.width || height > view.height;
  function fix(): Fix | undefined {
    const { romFonts } = getModule(project.module).spec;
    const smaller = 'font' in item && !isFree ? romFonts.map(({ id }) => ({ ...item, font: id })) : [];
    const shift = item.kind === 'drawing' && shiftIntoView(itemBounds(project, item, frame), view);
    const mended = shift
      ? { ...item, x: item.x + shift.x, y: item.y + shift.y }
      : [item, ...smaller].map((one) => fitted(project, one, view)).find(fits);
    return (
      mended &&
      placing(project, canvas, item, isTooLarge ? msg`Fit to the screen` : msg`Move into view`, mended)
    );
  }
  const code =
    item.kind === 'drawing' ? 'artwork-off-screen' : isFree ? 'text-off-screen' : 'element-off-screen';
  const message = isTooLarge
    ? msg`"${item.name}" is ${width} × ${height} dots, and the screen shows ${view.width} × ${view.height}.`
    : msg`"${item.name}" reaches past the edge of the screen.`;
  return [{ code, message, remedy: isTooLarge ? msg`Make it smaller.` : msg`Move it into view.`, fix }];
}
