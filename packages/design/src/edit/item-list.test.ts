import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createDrawing } from '../model/create.ts';
import type { Item } from '../model/items/kinds.ts';
import {
  copyItems,
  dropItems,
  groupItems,
  insertItems,
  itemBlocks,
  reorderItems,
  takenOut,
  ungroupItems,
} from './item-list.ts';

/** Each letter is an item, from back to front. A word of several letters is a group. */
const listOfItems = (words: string): Item[] =>
  words
    .split(' ')
    .flatMap((word) =>
      Array.from(word, (id) => ({ ...createDrawing(id), id, ...(word.length > 1 && { group: word }) })),
    );
const spelled = (items: Item[]): string =>
  itemBlocks(items)
    .map((block) => block.map(({ id }) => id).join(''))
    .join(' ');
const pick = (items: Item[], ids: string): Item[] => items.filter(({ id }) => ids.includes(id));

describe('the order of items', () => {
  it.each([
    ['a b c d', 'ab', 'forward', 'c a b d'],
    ['a b c d', 'bd', 'forward', 'a c b d'],
    ['a b c d', 'ac', 'backward', 'a c b d'],
    ['a b c d', 'ac', 'front', 'b d a c'],
    ['a b c d', 'bd', 'back', 'b d a c'],
    ['a bc d', 'a', 'forward', 'bc a d'],
    ['a bc d', 'bc', 'forward', 'a d bc'],
    ['a bc d', 'b', 'front', 'a cb d'],
  ] as const)('%s, with %s moved %s, is %s', (before, ids, way, after) => {
    const items = listOfItems(before);
    expect(spelled(reorderItems(items, pick(items, ids), way))).toBe(after);
  });

  it.each([
    ['a', 'b', true, true, 'bac de'],
    ['a', 'c', true, false, 'bc a de'],
    ['b', 'a', false, true, 'b a c de'],
    ['de', 'c', false, true, 'a de bc'],
    ['a', 'a', true, true, 'a bc de'],
  ])('drops %s beside %s (in front: %s, joining: %s)', (ids, besideId, inFront, joins, after) => {
    const items = listOfItems('a bc de');
    expect(spelled(dropItems(items, pick(items, ids), { besideId, inFront, joins }))).toBe(after);
  });
});

describe('groups', () => {
  it('gather at the member in front, without parting another group', () => {
    const items = listOfItems('a b cde f');
    expect(spelled(groupItems(items, pick(items, 'ad')))).toBe('b ce ad f');
  });

  it('dissolve whole', () => {
    const items = listOfItems('ab cd');
    expect(spelled(ungroupItems(items, pick(items, 'a')))).toBe('a b cd');
  });

  it('stay together, and names stay apart, through any run of edits', () => {
    const step = fc.tuple(
      fc.nat(8),
      fc.array(fc.nat(), { minLength: 1, maxLength: 4 }),
      fc.nat(),
      fc.boolean(),
    );
    const property = fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
      let items = listOfItems('a bc d efg');
      for (const [edit, places, place, inFront] of steps) {
        const count = items.length;
        const chosen = items.filter((_, at) => places.some((one) => one % count === at));
        const besideId = items[place % count]?.id ?? '';
        const results = [
          ...(['forward', 'backward', 'front', 'back'] as const).map((way) =>
            reorderItems(items, chosen, way),
          ),
          ...[true, false].map((joins) => dropItems(items, chosen, { besideId, inFront, joins })),
          groupItems(items, chosen),
          ungroupItems(items, chosen),
          insertItems(items, copyItems(takenOut(items, chosen), items), besideId),
        ];
        items = results[edit] ?? [];
        expect(items).toHaveLength(count + (edit === 8 ? chosen.length : 0));
        expect(new Set(items.map(({ name }) => name)).size).toBe(items.length);
        const groups = itemBlocks(items).flatMap(([first]) => first?.group ?? []);
        expect(groups).toEqual([...new Set(groups)]);
      }
    });
    fc.assert(property, { seed: 13 });
  });
});
