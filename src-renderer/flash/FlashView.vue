<script setup lang="ts">
import { t } from '../language/index.ts';
import { useFlashActions } from './actions.ts';
import DevicesCard from './DevicesCard.vue';
import JobCard from './JobCard.vue';
import PlanCard from './PlanCard.vue';
import UnitsPanel from './UnitsPanel.vue';

useFlashActions();
</script>

<template>
  <main class="flash-view" data-help="technicians.md" :aria-label="t`Flash units`">
    <JobCard class="job" />
    <DevicesCard />
    <PlanCard />
    <UnitsPanel class="units" />
  </main>
</template>

<style scoped>
.flash-view {
  display: grid;
  flex: 1;
  grid-template: clamp(324px, 38vh, 400px) minmax(200px, 1fr) / repeat(3, minmax(0, 1fr));
  gap: var(--space-4);
  min-height: 0;
  padding: var(--space-4) max(var(--space-4), 50% - 780px);
  overflow-y: auto;
}
/* The job's picture has sample values, and must not be taken for the unit's own. */
.flash-view:has(.checking) > .job :deep(canvas) {
  opacity: 0.2;
}
.units {
  grid-column: 1 / -1;
}
</style>
