import type { Problem } from '@vfd-studio/design/compile';
import { settleItem } from '@vfd-studio/design/draw';
import { asScene, holds, type Item, type Project, type Scene } from '@vfd-studio/design/model';
import { needsHost } from '@vfd-studio/design/output';
import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { useProblemStore } from '../../stores/problems.ts';
import { useProjectStore } from '../../stores/project.ts';
import { useValuesStore } from '../../stores/values.ts';
import { useItemListStore } from './edits/item-store.ts';

/** What the canvas, the list and the panels of the Design workspace share. */
export const useDesignStore = defineStore('design', () => {
  const [work, found, list] = [useProjectStore(), useProblemStore(), useItemListStore()];
  const values = useValuesStore();
  /** The item whose text is being typed on the canvas. */
  const typingId = ref<string>();
  const renamingId = ref<string>();

  /** Catches up when a gesture ends, so that a stroke does not ask again about every item. */
  const settled = computed<{ project: Project; scene: Scene }>((last) =>
    last && work.gesturing ? last : { project: work.project, scene: asScene(work.canvas) },
  );

  const playedByHost = (item: Item): boolean => needsHost(settled.value.project, settled.value.scene, item);
  /** Whether its condition hides it at the present values. */
  const isWithheld = ({ when }: Item): boolean => when !== undefined && !holds(values.shown, when);
  const problemsOf = (id: string): Problem[] => found.all.filter(({ itemId }) => itemId === id);

  function severityOf(id: string): Problem['severity'] | undefined {
    const problems = problemsOf(id);
    return (problems.find(({ severity }) => severity === 'error') ?? problems[0])?.severity;
  }

  /** Adds these to the selection, or takes them out if all are in it. */
  function toggle(...items: Item[]): void {
    const others = work.items.filter(({ id }) => !items.some((item) => item.id === id));
    work.selectItems(items.every(list.isSelected) ? others : [...others, ...items]);
  }

  /** Whether the item moves with no computer only while it keeps to the module's grid. */
  function needsGrid(project: Project, item: Item): boolean {
    const hosted = (one: Item): boolean => needsHost(project, { ...asScene(work.canvas), items: [one] }, one);
    return (
      item.sendAs === 'auto' &&
      hosted({ ...item, sendAs: 'pixels' }) &&
      !hosted(settleItem(project, item, true))
    );
  }

  /** Asks once for each item, since a move tries many places. */
  function gridKeepers(items: readonly Item[], project = work.project): (item: Item) => boolean {
    const ids = new Set(items.filter((item) => needsGrid(project, item)).map(({ id }) => id));
    return ({ id }) => ids.has(id);
  }

  function startTyping(item: Item | undefined): void {
    if (!item || !hasText(item) || item.locked || !item.visible) return;
    work.selectItems([item]);
    typingId.value = item.id;
  }

  return {
    typingId,
    renamingId,
    playedByHost,
    isWithheld,
    problemsOf,
    severityOf,
    toggle,
    gridKeepers,
    startTyping,
  };
});

export function hasText(item: Item): item is Extract<Item, { text: string; font: string }> {
  return 'text' in item && 'font' in item && (!('source' in item) || item.source === 'text');
}
