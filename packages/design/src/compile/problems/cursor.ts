import { getModule, msg, type Message } from '@vfd-studio/protocol';
import { hasCursor, itemCursor, sceneCursor } from '../../draw/cursor.ts';
import { findPicture } from '../../model/find.ts';
import type { Item } from '../../model/items/kinds.ts';
import type { Canvas, Project } from '../../model/schema.ts';
import { changing, type Obstacle } from './fixes.ts';

/** Why a text's cursor does not show. */
export function cursorFaults(project: Project, canvas: Canvas, item: Item): Obstacle[] {
  if (!hasCursor(item)) return [];
  const shown = sceneCursor(project, canvas);
  if (shown?.itemId === item.id) return [];
  const { model, layout } = getModule(project.module).spec;
  const text: Item = item;
  const fix: Obstacle['fix'] = () =>
    changing<Item>(canvas, text, msg`Remove the cursor`, { cursor: undefined });
  const fault = (code: string, message: Message, remedy = msg`Remove the cursor.`): Obstacle[] => [
    { code, message, remedy, fix },
  ];
  if (!layout.cursor) return fault('no-cursor', msg`The ${model} shows no cursor on "${item.name}".`);
  if (findPicture(project, canvas.id))
    return fault('no-cursor', msg`"${item.name}" is part of a picture, which has no cursor.`);
  if (!itemCursor(project, canvas, item)) {
    const message = msg`The cursor of "${item.name}" is not on a cell of the screen, so it does not show.`;
    return fault(
      'cursor-off-cells',
      message,
      msg`Move the text onto the cells, or choose another character.`,
    );
  }
  const owner = canvas.items.find(({ id }) => id === shown?.itemId)?.name ?? '';
  return fault(
    'second-cursor',
    msg`The ${model} has one cursor, and "${owner}" has it before "${item.name}".`,
  );
}
