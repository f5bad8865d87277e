<script setup lang="ts">
import { computed } from 'vue';
import { ActionButton } from '../actions/index.ts';
import { t } from '../language/index.ts';
import { UiMeter } from '../ui/index.ts';
import { useCountsStore } from './counts.ts';
import { useStationStore } from './station-store.ts';

const [counts, station] = [useCountsStore(), useStationStore()];
const words = computed(() =>
  [
    station.target ? t`${counts.passed} of ${station.target} passed` : t`${counts.passed} passed`,
    t`${counts.failed} failed`,
    counts.unsure > 0 && t`${counts.unsure} not checked`,
    station.target && counts.passed >= station.target && t`Target reached`,
  ]
    .filter(Boolean)
    .join(' · '),
);
</script>

<template>
  <div class="counts">
    <UiMeter
      v-if="station.target"
      role="progressbar"
      :label="t`Passed units`"
      :value="Math.min(counts.passed, station.target)"
      :max="station.target"
    />
    <p role="status" :aria-label="t`Tally`">{{ words }}</p>
    <ActionButton id="flash.resetCounts" />
  </div>
</template>

<style scoped>
.counts {
  display: flex;
  flex: 1;
  align-items: center;
  gap: var(--space-2);
}
p {
  font-size: var(--text-large);
  font-weight: 500;
  font-variant-numeric: tabular-nums;
}
</style>
