<script setup lang="ts">
import { dropItems } from '@vfd-studio/design/edit';
import type { Item } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { nextTick, shallowRef } from 'vue';
import { ActionButton } from '../../../actions/index.ts';
import { runAction } from '../../../actions/registry.ts';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiEmptyState, UiRows, UiSection } from '../../../ui/index.ts';
import { useDesignStore } from '../store.ts';
import { offerItemMenu, useItemActions } from '../edits/item-actions.ts';
import { setItems } from '../edits/item-edits.ts';
import ItemRow from './ItemRow.vue';
import { useItemListStore, type Row } from '../edits/item-store.ts';

const [work, design, list] = [useProjectStore(), useDesignStore(), useItemListStore()];
/** Where a selection with Shift starts. */
let anchorId: string | undefined;
const dragged = shallowRef<readonly Item[]>();
const target = shallowRef<{ id: string; above: boolean }>();

useItemActions();

const isSelected = ({ members }: Row): boolean => members.every(list.isSelected);

function selectUpTo(row: Row): void {
  const anchor =
    list.rows.find((one) => one.id === anchorId && isSelected(one)) ?? list.rows.find(isSelected) ?? row;
  const ends = [list.rows.indexOf(anchor), list.rows.indexOf(row)];
  const range = list.rows.slice(Math.min(...ends), Math.max(...ends) + 1);
  // An open group within the range counts by those of its members that are in it too.
  const counted = range.filter(
    (one) => one.item ?? (one === row || one === anchor || list.folded.has(one.id)),
  );
  anchorId = anchor.id;
  work.selectItems(counted.flatMap(({ members }) => members));
}

function choose({ shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent, row: Row): void {
  if (shiftKey) return selectUpTo(row);
  anchorId = row.id;
  if (ctrlKey || metaKey) design.toggle(...row.members);
  else work.selectItems(row.members);
}

function include(row: Row): void {
  if (!isSelected(row)) work.selectItems(row.members);
}

function step(event: KeyboardEvent, row: Row, index: number): void {
  const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!by || design.renamingId || event.ctrlKey || event.metaKey || (event.altKey && event.shiftKey)) return;
  event.preventDefault();
  const rows = event.currentTarget instanceof Element ? event.currentTarget.parentElement : null;
  const next = event.altKey ? row : list.rows[index + by];
  if (!next) return;
  if (event.altKey) {
    include(row);
    void runAction(by < 0 ? 'item.raise' : 'item.lower');
  } else choose(event, next);
  void nextTick(() => {
    const place = list.rows.findIndex(({ id }) => id === next.id) + 1;
    rows?.querySelector<HTMLElement>(`[aria-posinset='${place}'] .name`)?.focus();
  });
}

function startDrag(row: Row): void {
  dragged.value = isSelected(row) ? list.selected : row.members;
}

function landsAbove({ currentTarget, clientY }: DragEvent): boolean {
  const box = currentTarget instanceof Element ? currentTarget.getBoundingClientRect() : undefined;
  return !box || clientY < box.top + box.height / 2;
}

function dragOver(event: DragEvent, { id }: Row): void {
  if (!dragged.value) return;
  event.preventDefault();
  const above = landsAbove(event);
  if (target.value?.id !== id || target.value.above !== above) target.value = { id, above };
}

function drop(event: DragEvent, { id, item, members }: Row): void {
  const [front, above] = [members.at(-1), landsAbove(event)];
  if (!dragged.value || !front) return;
  const isUnderHeading = !item && !above && !list.folded.has(id);
  const landing = {
    besideId: front.id,
    inFront: above || isUnderHeading,
    joins: item !== undefined || isUnderHeading,
  };
  setItems(msg`Reorder items`, dropItems(work.canvas.items, dragged.value, landing));
  work.selectItems(dragged.value);
}
</script>

<template>
  <UiSection :title="t`Items`" list>
    <template #actions>
      <ActionButton id="file.import" />
      <ActionButton id="item.addText" />
      <ActionButton id="item.addDrawing" />
    </template>
    <UiRows
      v-if="list.rows.length > 0"
      v-slot="{ item: row, index, place }"
      :items="list.rows"
      :current-id="design.renamingId ?? list.selectedRow?.id"
    >
      <ItemRow
        v-bind="place"
        :class="target?.id === row.id && (target.above ? 'lands-above' : 'lands-below')"
        :row
        @click="choose($event, row)"
        @contextmenu="(include(row), offerItemMenu($event))"
        @keydown="step($event, row, index)"
        @dragstart="startDrag(row)"
        @dragover="dragOver($event, row)"
        @drop="drop($event, row)"
        @dragend="dragged = target = undefined"
      />
    </UiRows>
    <UiEmptyState
      v-else
      :title="t`No items`"
      :text="t`Draw on the canvas, add text, or drop in a picture.`"
    />
  </UiSection>
</template>

<style scoped>
.lands-above {
  box-shadow: inset 0 2px var(--color-accent);
}
.lands-below {
  box-shadow: inset 0 -2px var(--color-accent);
}
</style>
