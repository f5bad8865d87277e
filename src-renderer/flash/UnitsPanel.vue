<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { Zap } from 'lucide-vue-next';
import { computed, ref, watch } from 'vue';
import { ActionButton } from '../actions/index.ts';
import { t } from '../language/index.ts';
import { UiEmptyState, UiSegmented } from '../ui/index.ts';
import { useCheckStore } from './check-store.ts';
import FlashLog from './FlashLog.vue';
import { useProductionStore } from './store.ts';
import UnitCheck from './UnitCheck.vue';
import UnitCounts from './UnitCounts.vue';
import UnitRow from './UnitRow.vue';

const PAGES = [
  { value: 'units', label: msg`Units` },
  { value: 'log', label: msg`Log` },
] as const;

const [production, check] = [useProductionStore(), useCheckStore()];
const page = ref<'units' | 'log'>('units');
const newestFirst = computed(() => [...production.units].reverse());

watch(
  [() => production.units.length, () => production.flashing.length, () => check.unit?.id],
  () => (page.value = 'units'),
);
</script>

<template>
  <section class="units-panel ui-stack" tabindex="-1" :aria-label="t`Results`">
    <header>
      <UiSegmented v-model="page" class="pages" :label="t`Results`" :options="PAGES" />
      <UnitCounts />
      <ActionButton v-if="production.flashing.length > 1" id="flash.cancelAll" variant="secondary" />
      <ActionButton v-if="page === 'log'" id="flash.exportLog" variant="secondary">{{
        t`Export CSV`
      }}</ActionButton>
      <ActionButton v-else-if="production.units.length > 0" id="flash.clear" variant="ghost" />
    </header>
    <FlashLog v-if="page === 'log'" />
    <div v-else-if="production.units.length > 0" class="bench" :class="{ checking: check.unit }">
      <UnitCheck v-if="check.unit" class="check" :unit="check.unit" />
      <ul tabindex="0" :aria-label="t`Units`">
        <UnitRow v-for="unit in newestFirst" :key="unit.id" :unit />
      </ul>
    </div>
    <UiEmptyState
      v-else
      class="ui-centred"
      :icon="Zap"
      :title="production.state?.autoFlash ? t`Plug in a unit` : t`No units yet`"
      :text="t`Each unit gets a row here, with its progress and its result.`"
    />
  </section>
</template>

<style scoped>
.units-panel {
  min-height: 0;
  outline: none;
}
header {
  display: flex;
  align-items: center;
  gap: var(--space-3);
}
.pages {
  width: 160px;
}
.bench {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  gap: var(--space-4);
  min-height: 0;
}
.checking {
  grid-template-columns: repeat(3, minmax(0, 1fr));
}
.check {
  grid-column: span 2;
}
ul {
  container-type: inline-size;
  display: grid;
  align-content: start;
  gap: var(--space-2);
  overflow-y: auto;
}
</style>
