import { msg, type Message } from '@vfd-studio/protocol';
import { findCanvas, findItem } from '../../model/find.ts';
import type { Item } from '../../model/items/kinds.ts';
import type { Canvas, Project } from '../../model/schema.ts';
import type { Problem } from '../compiled.ts';

export type Fix = NonNullable<Problem['fix']>;
export type Wording = Pick<Problem, 'code' | 'message' | 'remedy'> & Partial<Pick<Problem, 'severity'>>;

/**
 * A fix that sets properties of an item. Only those that differ are set, so a text keeps its fields.
 * One that moves or enlarges the item is made with `placing`.
 */
export function changing<Own extends Item>(
  canvas: Canvas,
  item: Own,
  label: Message,
  change: Partial<Own>,
): Fix {
  const differing = Object.entries(change).filter(([key, value]) => Reflect.get(item, key) !== value);
  const apply = (draft: Project): void =>
    void Object.assign(findItem(draft, canvas.id, item.id) ?? {}, Object.fromEntries(differing));
  return { label, apply };
}

export const asPixels = (canvas: Canvas, item: Item): Fix =>
  changing(canvas, item, msg`Send as pixels`, { sendAs: 'pixels' });

export function removing(canvas: Canvas, item: Item): Fix {
  const apply = (draft: Project): void => {
    const found = findCanvas(draft, canvas.id);
    if (found) found.items = found.items.filter(({ id }) => id !== item.id);
  };
  return { label: msg`Remove "${item.name}"`, apply };
}

/** A problem that selects an item. It is a warning unless the wording says otherwise. */
export function itemProblem(canvas: Canvas, item: Pick<Item, 'id'>, wording: Wording, fix?: Fix): Problem {
  const { code, severity = 'warning', message, remedy } = wording;
  return { code, severity, message, remedy, sceneId: canvas.id, itemId: item.id, ...(fix && { fix }) };
}

/** What keeps an item from the module's own means. It becomes a problem only where that matters. */
export interface Obstacle extends Wording {
  /** The item to select, if it is not the one that is kept out. */
  readonly culprit?: Item;
  /** Made on demand: the search for a free place is too slow for every edit. */
  readonly fix?: () => Fix | undefined;
}
