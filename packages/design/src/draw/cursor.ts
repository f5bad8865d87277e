import { getModule } from '@vfd-studio/protocol';
import { fillItem, isShown } from '../model/fill-fields.ts';
import { findPicture } from '../model/find.ts';
import type { Item } from '../model/items/kinds.ts';
import type { TextItem } from '../model/items/text.ts';
import type { Canvas, Project } from '../model/schema.ts';
import { layOutText } from '../model/text/layout.ts';
import { LIT, type Raster, type Rect } from '../raster/raster.ts';
import { contains, fillRect } from '../raster/rect.ts';

/** A module's own cursor, and the cell that it stands on (VFM204SDA1-3 7.5.4). */
export interface Cursor extends Rect {
  readonly itemId: string;
  readonly underline: boolean;
  readonly blink: boolean;
}

export const hasCursor = (item: Item): item is TextItem & Required<Pick<TextItem, 'cursor'>> =>
  item.kind === 'text' && item.cursor !== undefined;

/** The cursor that an item asks for, if the module has one and can put it there. */
export function itemCursor(project: Project, canvas: Canvas, item: Item): Cursor | undefined {
  if (!hasCursor(item) || !isShown(project, item) || findPicture(project, canvas.id)) return undefined;
  const { layout, glass, width, height } = getModule(project.module).spec;
  if (!layout.cursor || !glass.cell) return undefined;
  const { lines } = layOutText(fillItem(project, item), project);
  const last = lines.at(-1)?.cells.at(-1);
  const lineHeight = lines.flatMap(({ cells }) => cells)[0]?.height ?? glass.cell.height;
  const end = last
    ? { x: last.x + last.width, y: last.y }
    : { x: (lines.at(-1)?.column ?? 0) * glass.cell.width, y: Math.max(lines.length - 1, 0) * lineHeight };
  const { x, y } = lines.flatMap(({ cells }) => cells)[item.cursor.character - 1] ?? end;
  const cell = { x: item.x + x, y: item.y + y, width: glass.cell.width, height: glass.cell.height };
  const shown = { x: 0, y: 0, width: Math.min(width, canvas.width), height: Math.min(height, canvas.height) };
  if (cell.x % cell.width !== 0 || cell.y % cell.height !== 0 || !contains(shown, cell)) return undefined;
  const { style } = item.cursor;
  return { ...cell, itemId: item.id, underline: style !== 'blink', blink: style !== 'underline' };
}

/** The module has one cursor, which goes to the first text that can have it. */
export const sceneCursor = (project: Project, canvas: Canvas): Cursor | undefined =>
  canvas.items.filter(hasCursor).flatMap((item) => itemCursor(project, canvas, item) ?? [])[0];

/** The canvas as the module's memory holds it: the cursor is no part of that. */
export function withoutCursor<Own extends Canvas>(canvas: Own): Own {
  if (!canvas.items.some(hasCursor)) return canvas;
  const items = canvas.items.map((item) => (hasCursor(item) ? { ...item, cursor: undefined } : item));
  return { ...canvas, items };
}

/** Lights the cursor's dots over all items. A blinking cell is full in the second half of its cycle. */
export function drawCursor(dots: Raster, project: Project, canvas: Canvas, ms: number): void {
  const cursor = sceneCursor(project, canvas);
  const blinkMs = getModule(project.module).spec.layout.cursor?.blinkMs;
  if (!cursor || !blinkMs) return;
  if (cursor.underline) fillRect(dots, { ...cursor, y: cursor.y + cursor.height - 1, height: 1 }, LIT);
  if (cursor.blink && ms % blinkMs >= blinkMs / 2) fillRect(dots, cursor, LIT);
}
