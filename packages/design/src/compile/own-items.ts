import { getModule, msg, type Message, type ModuleSpec } from '@vfd-studio/protocol';
import { fillItem } from '../model/fill-fields.ts';
import type { Item } from '../model/items/kinds.ts';
import type { Project, Scene } from '../model/schema.ts';
import { meansOf } from '../model/snap.ts';
import { obstaclesOf } from './problems/obstacles.ts';

export interface OwnItems {
  /** What nothing keeps from the module's own boxes, scroll and clock, from back to front. */
  readonly own: readonly Item[];
  /** Why not, by the id of each other visible item. A driver may still send such a text as characters. */
  readonly reasons: ReadonlyMap<string, Message>;
}

/** Whether the module has a box, a scroll or a clock for this kind of item. */
export const hasOwnMeans = (item: Item, spec: ModuleSpec): boolean => meansOf(item, spec)?.most !== undefined;

/** The first thing that keeps an item from the module's own boxes, scroll and clock, if anything does. */
export function reasonAgainst(project: Project, scene: Scene, item: Item): Message | undefined {
  const { spec } = getModule(project.module);
  if (item.sendAs === 'pixels') return msg`It is set to go as pixels.`;
  if (!hasOwnMeans(item, spec)) return msg`The ${spec.model} has no means of its own for "${item.name}".`;
  return obstaclesOf(project, scene, fillItem(project, item))[0]?.message;
}

/** The items are the scene's own objects. A lack of user characters is for the driver to find. */
export function ownItems(project: Project, scene: Scene): OwnItems {
  const own: Item[] = [];
  const reasons = new Map<string, Message>();
  for (const item of scene.items.filter(({ visible }) => visible)) {
    const reason = reasonAgainst(project, scene, item);
    if (reason) reasons.set(item.id, reason);
    else own.push(item);
  }
  return { own, reasons };
}
