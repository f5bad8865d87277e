<script setup lang="ts">
import { holds } from '@vfd-studio/design/model';
import { Bell, BellRing } from 'lucide-vue-next';
import { computed } from 'vue';
import { t } from '../../language/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import { useValuesStore } from '../../stores/values.ts';

/** The alerts, which have no place on the track. One rings while its condition holds. */
const [work, values] = [useProjectStore(), useValuesStore()];
const alerts = computed(() =>
  work.project.scenes.flatMap(({ id, name, alert }) =>
    alert ? { id, name, rings: holds(values.shown, alert) } : [],
  ),
);
</script>

<template>
  <div v-if="alerts.length > 0" class="alerts ui-line" role="group" :aria-label="t`Alerts`">
    <span class="muted">{{ t`Alerts` }}</span>
    <button
      v-for="{ id, name, rings } in alerts"
      :key="id"
      type="button"
      class="ui-row"
      :class="{ rings }"
      :aria-current="id === work.canvas.id"
      @click="work.selectCanvas(id)"
    >
      <component :is="rings ? BellRing : Bell" :size="14" aria-hidden="true" />{{ name }}
    </button>
  </div>
</template>

<style scoped>
.alerts {
  padding: var(--space-1) var(--space-3);
  overflow-x: auto;
  border-top: 1px solid var(--color-border);
  background: var(--color-panel);
  white-space: nowrap;
}
.ui-row {
  width: auto;
}
.rings {
  color: var(--color-warning);
}
</style>
