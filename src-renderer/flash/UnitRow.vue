<script setup lang="ts">
import type { ProductionUnit } from '@vfd-studio/api';
import { CircleCheck, CircleHelp, CircleX, MonitorDot, RotateCw, Zap } from 'lucide-vue-next';
import { computed } from 'vue';
import { timeLeftOf } from '../ui/quantities.ts';
import { studio } from '../host/studio.ts';
import { t } from '../language/index.ts';
import { UiButton, UiMeter } from '../ui/index.ts';
import { useProductionDevicesStore } from './devices-store.ts';
import { useProductionStore } from './store.ts';
import { fieldsInWords, outcomeOf, OUTCOMES, verdictOf } from './wording.ts';

const ICONS = { good: CircleCheck, unsure: CircleHelp, bad: CircleX, plain: MonitorDot };

const { unit } = defineProps<{ unit: ProductionUnit }>();
const [production, devices] = [useProductionStore(), useProductionDevicesStore()];
const outcome = computed(() => OUTCOMES[outcomeOf(unit)]);
const place = computed(() => (unit.target.kind === 'virtual' ? t`Virtual display` : unit.port));
const verdict = computed(() => verdictOf(unit));
const isFlashing = computed(() => unit.status === 'flashing');
const replaced = computed(() => !isFlashing.value && production.isReplaced(unit));
const details = computed(() =>
  [
    replaced.value && t`An earlier unit`,
    fieldsInWords(unit.fields),
    unit.attempt > 1 && t`attempt ${unit.attempt}`,
  ]
    .filter(Boolean)
    .join(' · '),
);
</script>

<template>
  <li class="unit" :class="[outcome.tone, { replaced }]" :aria-label="place">
    <p class="outcome">
      <component :is="isFlashing ? Zap : ICONS[outcome.tone]" :size="28" aria-hidden="true" />
      {{ t(outcome.word) }}
    </p>
    <div class="words">
      <p class="strong">{{ place }}</p>
      <p class="muted">{{ details }}</p>
    </div>
    <div v-if="isFlashing" class="progress">
      <span class="truncate">{{ t(unit.progress?.label) ?? t`Connecting` }}</span>
      <span class="muted">{{ timeLeftOf(unit.progress) }}</span>
      <UiMeter
        class="bar"
        role="progressbar"
        :label="t`Flashing ${place}`"
        :value="unit.progress?.sentBytes ?? 0"
        :max="unit.progress?.totalBytes ?? 1"
      />
    </div>
    <div v-else class="words">
      <p class="strong">{{ t(verdict[0]) }}</p>
      <p class="muted">{{ t(verdict[1]) }}</p>
    </div>
    <UiButton v-if="isFlashing" @click="studio.cancelUnit(unit.id)">{{ t`Cancel` }}</UiButton>
    <UiButton
      v-else-if="unit.status !== 'done'"
      variant="primary"
      :icon="RotateCw"
      @click="production.retry(unit, devices.relinked(unit.target))"
      >{{ t`Retry` }}</UiButton
    >
  </li>
</template>

<style scoped>
.unit {
  --tone: var(--color-accent);
  --control-height: 34px;
  display: grid;
  grid-template-columns: 250px minmax(0, 2fr) minmax(0, 4fr) 88px;
  align-items: center;
  gap: var(--space-4);
  padding-right: var(--space-4);
  border: 1px solid var(--color-border);
  border-radius: var(--radius-large);
  background: var(--color-panel);
}
.good {
  --tone: var(--color-success);
}
.unsure {
  --tone: var(--color-warning);
}
.bad {
  --tone: var(--color-danger);
}
.outcome {
  display: flex;
  align-items: center;
  align-self: stretch;
  gap: var(--space-3);
  min-height: 60px;
  padding-left: var(--space-4);
  border-radius: calc(var(--radius-large) - 1px) 0 0 calc(var(--radius-large) - 1px);
  color: var(--tone);
  font-size: 19px;
  font-weight: var(--weight-strong);
}
/* Only the unit that is on a port now has a solid result, so an old one is not taken for it. */
.unit:not(.plain, .replaced) .outcome {
  background: var(--tone);
  color: var(--color-panel);
}
.words {
  padding: var(--space-2) 0;
  overflow-wrap: anywhere;
  user-select: text;
}
.progress {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 6px;
  font-variant-numeric: tabular-nums;
}
.progress > .bar {
  grid-column: 1 / -1;
  width: 100%;
  height: 8px;
  border-radius: 4px;
}
</style>
