<script setup lang="ts">
import { toHex } from '@vfd-studio/protocol';
import { useMediaQuery } from '@vueuse/core';
import { computed } from 'vue';
import { t } from '../../language/index.ts';
import { UiSelect, UiVirtualList } from '../../ui/index.ts';
import { counted } from '../../ui/quantities.ts';
import { useMoment } from './moment.ts';
import { formatAddress } from './wording.ts';

const { moment, seeking, memories, memoryId } = useMoment();
const wide = useMediaQuery('(min-width: 1600px)');
const perLine = computed(() => (wide.value ? 16 : 8));
const memory = computed(() => moment.value?.memory);
const firstChange = computed(
  () => memory.value?.bytes.findIndex((byte, at) => byte !== memory.value?.before[at]) ?? -1,
);

function cells(line: number): { hex: string; character: string; changed: boolean }[] {
  const start = line * perLine.value;
  return Array.from(memory.value?.bytes.subarray(start, start + perLine.value) ?? [], (byte, at) => ({
    hex: toHex([byte]),
    character: byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '·',
    changed: byte !== memory.value?.before[start + at],
  }));
}
</script>

<template>
  <section class="memory-view" :class="{ seeking }" :aria-label="t`Memory`" :style="{ '--bytes': perLine }">
    <header class="ui-line">
      <UiSelect v-model="memoryId" :label="t`Memory to show`" :options="memories" />
      <span class="muted">{{ t(counted(memory?.bytes.length ?? 0, 'byte')) }}</span>
    </header>
    <UiVirtualList
      v-slot="{ index }"
      role="list"
      :aria-label="t`Bytes in memory`"
      tabindex="0"
      :count="Math.ceil((memory?.bytes.length ?? 0) / perLine)"
      :row-height="20"
      :reveal="Math.floor(firstChange / perLine)"
    >
      <div class="line" role="listitem">
        <span class="muted">{{ formatAddress(index * perLine) }}</span>
        <span class="hex">
          <component
            :is="cell.changed ? 'mark' : 'span'"
            v-for="(cell, at) in cells(index)"
            :key="at"
            :class="{ muted: cell.hex === '00' }"
            >{{ cell.hex }}</component
          >
        </span>
        <span class="characters muted">{{
          cells(index)
            .map((cell) => cell.character)
            .join('')
        }}</span>
      </div>
    </UiVirtualList>
  </section>
</template>

<style scoped>
.memory-view {
  display: grid;
  flex: none;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  width: calc(var(--bytes) * 27px + 88px);
  border-left: 1px solid var(--color-border);
}
header {
  padding: var(--space-2);
  white-space: nowrap;
}
.line {
  display: flex;
  gap: var(--space-3);
  padding: 0 var(--space-2);
  font: var(--text-small) / 20px var(--font-mono);
  font-variant-ligatures: none;
  user-select: text;
}
.seeking .line {
  opacity: 0.4;
}
.hex {
  display: grid;
  grid-template-columns: repeat(var(--bytes), 20px);
  text-align: center;
}
.hex mark {
  background: var(--color-accent-soft);
  color: var(--color-accent);
}
.characters {
  white-space: pre;
}
</style>
