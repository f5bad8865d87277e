<script setup lang="ts" generic="Item extends { readonly id: string }">
import { useElementSize } from '@vueuse/core';
import { computed, ref, useTemplateRef, watch } from 'vue';

/** What a row binds to its `li`. */
type Place = Record<'aria-posinset' | 'aria-setsize', number> & {
  style: { top: string };
  onFocusin(): void;
  onDragstart(): void;
};

/**
 * A list whose rows can hold the focus, be renamed and be dragged. Only those near the view exist, and those in use
 * with their neighbours, so that scrolling never ends a drag or strands the keyboard.
 */
const { items, currentId } = defineProps<{
  items: readonly Item[];
  /** Brought into sight whenever it changes or moves. */
  currentId?: string;
}>();
defineSlots<{ default(props: { item: Item; index: number; place: Place }): unknown }>();

const ROW_PX = 28;
const SPARE_ROWS = 10;

const list = useTemplateRef<HTMLElement>('list');
const { height } = useElementSize(list);
const first = ref(0);
const heldId = ref<string>();
const current = computed((): number => items.findIndex(({ id }) => id === currentId));

const rows = computed((): { item: Item; index: number }[] => {
  const inUse = [current.value, items.findIndex(({ id }) => id === heldId.value)];
  const [from, to] = [first.value - SPARE_ROWS, first.value + height.value / ROW_PX + SPARE_ROWS];
  return items.flatMap((item, index) =>
    (index >= from && index <= to) || inUse.some((used) => Math.abs(used - index) <= 1)
      ? [{ item, index }]
      : [],
  );
});

function placeOf({ id }: Item, index: number): Place {
  const hold = (): void => void (heldId.value = id);
  return {
    'aria-posinset': index + 1,
    'aria-setsize': items.length,
    style: { top: `${index * ROW_PX}px` },
    onFocusin: hold,
    onDragstart: hold,
  };
}

function onScroll(): void {
  first.value = Math.floor((list.value?.scrollTop ?? 0) / ROW_PX);
}

watch(
  [current, list],
  ([index, view]) => {
    if (!view || index < 0) return;
    const top = index * ROW_PX;
    view.scrollTop = Math.min(top, Math.max(view.scrollTop, top + ROW_PX - view.clientHeight));
    onScroll();
  },
  { flush: 'post' },
);
</script>

<template>
  <ul
    ref="list"
    class="ui-rows"
    :style="{ '--rows-height': `${items.length * ROW_PX}px` }"
    @scroll="onScroll"
  >
    <template v-for="{ item, index } in rows" :key="item.id">
      <slot :item :index :place="placeOf(item, index)" />
    </template>
  </ul>
</template>

<style scoped>
.ui-rows {
  position: relative;
  max-height: 32vh;
  overflow: hidden auto;
  overflow-anchor: none;
}
.ui-rows::before {
  content: '';
  display: block;
  height: var(--rows-height);
}
.ui-rows > :deep(li) {
  position: absolute;
  inset-inline: 0;
}
.ui-rows :deep(:focus-visible) {
  outline-offset: -2px;
}
</style>
