<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { Zap } from 'lucide-vue-next';
import { computed, ref, watch } from 'vue';
import { ActionButton } from '../actions/index.ts';
import { t } from '../language/index.ts';
import { UiEmptyState, UiSegmented } from '../ui/index.ts';
import FlashLog from './FlashLog.vue';
import { useProductionStore } from './store.ts';
import UnitRow from './UnitRow.vue';
import { tallyOf } from './wording.ts';

const PAGES = [
  { value: 'units', label: msg`Units` },
  { value: 'log', label: msg`Log` },
] as const;

const production = useProductionStore();
const page = ref<'units' | 'log'>('units');
const newestFirst = computed(() => [...production.units].reverse());

watch(
  () => production.units.length,
  () => (page.value = 'units'),
);
</script>

<template>
  <section class="units-panel ui-stack" :aria-label="t`Results`">
    <header>
      <UiSegmented v-model="page" class="pages" :label="t`Results`" :options="PAGES" />
      <p class="tally" role="status" :aria-label="t`Tally`">{{ tallyOf(production.units) }}</p>
      <ActionButton v-if="production.flashing.length > 1" id="flash.cancelAll" variant="secondary" />
      <ActionButton v-if="page === 'log'" id="flash.exportLog" variant="secondary">{{
        t`Export CSV`
      }}</ActionButton>
      <ActionButton
        v-else-if="production.units.length > production.flashing.length"
        id="flash.clear"
        variant="ghost"
      />
    </header>
    <FlashLog v-if="page === 'log'" />
    <ul v-else-if="production.units.length > 0" :aria-label="t`Units`">
      <UnitRow v-for="unit in newestFirst" :key="unit.id" :unit />
    </ul>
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
}
header {
  display: flex;
  align-items: center;
  gap: var(--space-3);
}
.pages {
  width: 160px;
}
.tally {
  flex: 1;
  font-size: var(--text-large);
  font-weight: 500;
}
ul {
  display: grid;
  gap: var(--space-2);
  overflow-y: auto;
}
</style>
