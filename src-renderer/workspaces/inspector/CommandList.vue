<script setup lang="ts">
import { computed } from 'vue';
import { t } from '../../language/index.ts';
import { UiVirtualList } from '../../ui/index.ts';
import { useCaptureStore } from './capture-store.ts';
import CommandRow from './CommandRow.vue';
import { useInspectorStore } from './store.ts';
import { isNumbered } from './wording.ts';

const [inspector, captures] = [useInspectorStore(), useCaptureStore()];
const measured = computed(() =>
  inspector.source === 'capture' ? Boolean(captures.capture?.timeline) : inspector.source !== 'scene',
);
const named = computed(() => inspector.trace?.module.commands.some(({ section }) => !isNumbered(section)));
const MOVES: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, PageUp: -15, PageDown: 15 };

function onKey(event: KeyboardEvent): void {
  const move = MOVES[event.key];
  if (!move) return;
  event.preventDefault();
  inspector.row += move;
}
</script>

<template>
  <div class="command-list" :class="{ named }">
    <div class="columns head muted" aria-hidden="true">
      <span class="time">{{ measured ? t`Time` : t`Est.` }}, ms</span>
      <span class="bytes">{{ t`Bytes` }}</span>
      <span>{{ t`Meaning` }}</span>
      <span>{{ t`Section` }}</span>
    </div>
    <UiVirtualList
      v-slot="{ index }"
      role="listbox"
      :aria-label="t`Commands`"
      tabindex="0"
      :aria-activedescendant="inspector.row < 0 ? undefined : `trace-row-${inspector.row}`"
      :count="inspector.count"
      :row-height="24"
      :reveal="Math.max(0, inspector.row)"
      @keydown="onKey"
    >
      <CommandRow
        v-if="inspector.trace"
        :id="`trace-row-${index}`"
        class="columns"
        :class="{ ahead: index > inspector.row }"
        :row="inspector.trace.row(index)"
        :aria-selected="index === inspector.row"
        :aria-posinset="index + 1"
        :aria-setsize="inspector.count"
        @click="inspector.row = index"
      />
    </UiVirtualList>
  </div>
</template>

<style scoped>
.command-list {
  container-type: inline-size;
  display: grid;
  flex: 1;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  min-width: 0;
}
.named {
  --section-width: 140px;
}
.columns {
  display: grid;
  grid-template-columns: 84px 170px minmax(0, 1fr) var(--section-width, 56px);
  align-items: center;
  gap: var(--space-3);
  height: 24px;
  padding: 0 var(--space-2);
  white-space: nowrap;
}
.head {
  overflow: hidden;
  scrollbar-gutter: stable;
  border-bottom: 1px solid var(--color-border);
  font-size: var(--text-small);
}
.columns :deep(.time) {
  text-align: right;
}
.ahead {
  color: var(--color-text-muted);
}
@container (width < 560px) {
  .columns {
    grid-template-columns: 72px minmax(0, 1fr) 48px;
  }
  .columns :deep(.bytes) {
    display: none;
  }
}
</style>
