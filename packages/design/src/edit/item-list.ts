import type { Item } from '../model/items/kinds.ts';
import { createId, MAX_NAME_LENGTH } from '../model/schema-parts.ts';

/** A canvas's items, or some of them, from back to front. */
type Items = readonly Item[];

export type Reordering = 'forward' | 'backward' | 'front' | 'back';

/** Where a drag in the list ends. */
export interface Landing {
  readonly besideId: string;
  readonly inFront: boolean;
  /** Whether it is among the members of that item's group, and not beside the whole group. */
  readonly joins: boolean;
}

function among(chosen: Items): (item: Item) => boolean {
  const ids = new Set(chosen.map(({ id }) => id));
  return ({ id }) => ids.has(id);
}

function inGroup(item: Item, group: string | undefined): Item {
  if (item.group === group) return item;
  const changed = { ...item, group };
  if (group === undefined) delete changed.group;
  return changed;
}

/** The list's top level: the members of each group together, and each other item alone. */
export function itemBlocks(items: Items): Item[][] {
  const blocks: Item[][] = [];
  for (const item of items) {
    const last = blocks.at(-1);
    if (last && item.group !== undefined && last[0]?.group === item.group) last.push(item);
    else blocks.push([item]);
  }
  return blocks;
}

/** Hands out names that are not taken: the wanted one, or else that with the next free number. */
export function freeNames(taken: Iterable<string | undefined>): (wanted: string) => string {
  const used = new Set(taken);
  const lastNumbers = new Map<string, number>();
  return (wanted) => {
    const stem = wanted.replace(/ \d+$/, '').slice(0, MAX_NAME_LENGTH - 10);
    let [name, number] = [wanted, lastNumbers.get(stem) ?? 1];
    while (used.has(name)) name = `${stem} ${++number}`;
    lastNumbers.set(stem, number);
    used.add(name);
    return name;
  };
}

/** The chosen items as they are away from the list: only a group that is chosen whole stays one. */
export function takenOut(items: Items, chosen: Items): Item[] {
  const isChosen = among(chosen);
  return itemBlocks(items).flatMap((block) =>
    block.every(isChosen) ? block : block.filter(isChosen).map((item) => inGroup(item, undefined)),
  );
}

/** With new ids, and with names and group names that none of `present` has. */
export function copyItems(originals: Items, present: Items): Item[] {
  const nameFor = freeNames(present.map(({ name }) => name));
  const groupFor = freeNames(present.map(({ group }) => group));
  return itemBlocks(originals).flatMap((block) => {
    const group = block[0]?.group === undefined ? undefined : groupFor(block[0].group);
    return block.map((item) => inGroup({ ...item, id: createId(), name: nameFor(item.name) }, group));
  });
}

/** Just in front of an item and its group, or of everything where there is no such item. */
export function insertItems(items: Items, newcomers: Items, behindId?: string): Item[] {
  const blocks = itemBlocks(items);
  const at = blocks.findIndex((block) => block.some(({ id }) => id === behindId));
  return blocks.toSpliced(at < 0 ? blocks.length : at + 1, 0, [...newcomers]).flat();
}

function shifted<Entry>(
  entries: readonly Entry[],
  moves: (entry: Entry) => boolean,
  way: Reordering,
): Entry[] {
  if (way === 'back' || way === 'backward')
    return shifted(entries.toReversed(), moves, way === 'back' ? 'front' : 'forward').reverse();
  const result: Entry[] = [];
  const waiting: Entry[] = [];
  for (const entry of entries) {
    (moves(entry) ? waiting : result).push(entry);
    if (way === 'forward' && !moves(entry)) result.push(...waiting.splice(0));
  }
  return [...result, ...waiting];
}

/** A whole group moves and is passed as one. Some of its members move within it. */
export function reorderItems(items: Items, chosen: Items, way: Reordering): Item[] {
  const isChosen = among(chosen);
  const blocks = itemBlocks(items).map((block) => shifted(block, isChosen, way));
  return shifted(blocks, (block) => block.every(isChosen), way).flat();
}

/** Items join the group that they land in, and leave their own. Groups do not nest, so one lands beside another. */
export function dropItems(items: Items, chosen: Items, { besideId, inFront, joins }: Landing): Item[] {
  const isChosen = among(chosen);
  const block = itemBlocks(items).find((members) => members.some(({ id }) => id === besideId)) ?? [];
  const moved = takenOut(items, chosen);
  const entersGroup = joins && moved.every(({ group }) => group === undefined);
  const beside = entersGroup ? block.find(({ id }) => id === besideId) : block.at(inFront ? -1 : 0);
  if (!beside) return [...items];
  const landed = entersGroup ? moved.map((item) => inGroup(item, beside.group)) : moved;
  const at = items.indexOf(beside) + Number(inFront);
  const staying = (part: Items): Item[] => part.filter((item) => !isChosen(item));
  return [...staying(items.slice(0, at)), ...landed, ...staying(items.slice(at))];
}

/** Gathers them in a new group, at the place of the one in front. */
export function groupItems(items: Items, chosen: Items): Item[] {
  const isChosen = among(chosen);
  const name = freeNames(items.map(({ group }) => group))('Group 1');
  const members = items.filter(isChosen).map((item) => inGroup(item, name));
  const gathered = insertItems(items, members, members.at(-1)?.id);
  return gathered.filter((item) => item.group === name || !isChosen(item));
}

/** Dissolves each group that one of them belongs to. */
export function ungroupItems(items: Items, chosen: Items): Item[] {
  const groups = new Set(chosen.map(({ group }) => group));
  return items.map((item) => (groups.has(item.group) ? inGroup(item, undefined) : item));
}
