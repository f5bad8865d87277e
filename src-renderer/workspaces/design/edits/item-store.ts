import { itemBlocks } from '@vfd-studio/design/edit';
import type { Item } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { useProjectStore } from '../../../stores/project.ts';
import { steady } from '../../../ui/steady.ts';

export const NEEDS_HOST = msg`Moves only while a computer is connected`;

/** A row of the list: an item, or the heading of a group. */
export interface Row {
  readonly id: string;
  readonly name: string;
  /** Absent in a heading. */
  readonly item?: Item;
  /** What it stands for, from back to front. */
  readonly members: readonly Item[];
}

/** The canvas's items as the list and the panels show them. A stroke changes none of it. */
export const useItemListStore = defineStore('item-list', () => {
  const work = useProjectStore();
  /** The ids of the headings whose members are folded away. */
  const folded = ref(new Set<string>());

  const selectedIds = steady(() => work.items.map(({ id }) => id));
  const idSet = computed(() => new Set(selectedIds.value));
  const isSelected = ({ id }: Item): boolean => idSet.value.has(id);
  const selected = steady(() => work.listedItems.filter(isSelected));

  /** From front to back. */
  const rows = computed(() =>
    itemBlocks(work.listedItems)
      .reverse()
      .flatMap((members): Row[] => {
        const own = members
          .map((item) => ({ id: item.id, name: item.name, item, members: [item] }))
          .reverse();
        const name = members[0]?.group;
        if (name === undefined) return own;
        const heading = { id: `group of ${members[0]?.id}`, name, members };
        return folded.value.has(heading.id) ? [heading] : [heading, ...own];
      }),
  );
  /** The row that stands for exactly what is selected. */
  const selectedRow = computed(() =>
    rows.value.findLast(({ members }) => members.length === idSet.value.size && members.every(isSelected)),
  );
  const selectedGroup = computed(() => (selectedRow.value?.item ? undefined : selectedRow.value?.name));

  function toggleFolded({ id }: Row): void {
    if (!folded.value.delete(id)) folded.value.add(id);
  }

  return { folded, rows, selected, selectedRow, selectedGroup, isSelected, toggleFolded };
});
