<script setup lang="ts">
import { byteCount, formatCode, sizeLabel } from '@vfd-studio/design/compile';
import { computed } from 'vue';
import { t } from '../../language/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import { useMemoryActions } from './actions.ts';
import BankCard from './BankCard.vue';
import DotThumbnail from './DotThumbnail.vue';
import MemoryCard from './MemoryCard.vue';
import { useMemoryStore } from './store.ts';
import { percent, tint } from './tints.ts';

const [work, memory] = [useProjectStore(), useMemoryStore()];
useMemoryActions();

const macroLeft = computed(() => memory.macro.capacity - memory.macro.used);
const slots = computed(() => work.spec.userCharacters?.slots ?? 0);
const sizes = computed(() =>
  [...new Set(memory.userCharacters.map(({ size }) => size.id))].map((id) => ({
    id,
    held: memory.userCharacters.filter(({ size }) => size.id === id),
  })),
);
</script>

<template>
  <div class="memory-map" role="group" :aria-label="t`Memory map`">
    <BankCard
      v-for="{ bank, runs } in memory.contents"
      :key="bank.id"
      :class="{ wide: !bank.sector }"
      :bank="bank"
      :runs="runs"
    />
    <MemoryCard
      :title="t`Macro`"
      :status="macroLeft < 0 ? t`${byteCount(-macroLeft)} over` : t`${byteCount(macroLeft)} free`"
      :over="macroLeft < 0"
    >
      <div class="bar" aria-hidden="true">
        <span v-if="macroLeft < 0" style="flex: 1; --tint: var(--color-danger)" />
        <template v-else>
          <span
            v-for="({ bytes }, index) in memory.macro.parts"
            :key="index"
            :style="{ width: percent(bytes, memory.macro.capacity), '--tint': tint(index) }"
          />
        </template>
      </div>
      <ul v-if="memory.macro.parts.length > 0" class="legend note">
        <li v-for="({ label, bytes }, index) in memory.macro.parts" :key="index">
          <span class="swatch" :style="{ '--tint': tint(index) }" /> {{ t(label) }}: {{ t(byteCount(bytes)) }}
        </li>
      </ul>
      <p v-else-if="memory.macro.used === 0" class="note">
        {{ t`Holds the timeline when it plays once or loops.` }}
      </p>
    </MemoryCard>
    <MemoryCard :title="t`User characters`" :status="t`${slots} of each size`">
      <template v-for="{ id, held } in sizes" :key="id">
        <div class="slots">
          <DotThumbnail
            v-for="{ code, glyph } in held"
            :key="code"
            :picture="glyph"
            :title="formatCode(code)"
          />
          <span v-for="free in Math.max(0, slots - held.length)" :key="`free-${free}`" />
        </div>
        <p class="note">{{ t`${sizeLabel(id)}: ${held.length} used, ${slots - held.length} free` }}</p>
      </template>
      <template v-if="sizes.length === 0">
        <div class="slots"><span v-for="free in slots" :key="free" /></div>
        <p class="note">{{ t`Text in a project font takes these slots.` }}</p>
      </template>
    </MemoryCard>
  </div>
</template>

<style scoped>
.memory-map {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  grid-auto-rows: max-content;
  gap: var(--space-2);
  padding: var(--space-3);
  overflow-y: auto;
}
.wide {
  grid-column: 1 / -1;
}
.legend {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-3);
}
.slots {
  display: flex;
  gap: 2px;
}
.slots > * {
  flex: 1 1 0;
  box-sizing: border-box;
  width: 0;
  height: 20px;
  border-radius: 3px;
}
.slots > :empty {
  padding: 2px;
  background: var(--color-control);
}
</style>
