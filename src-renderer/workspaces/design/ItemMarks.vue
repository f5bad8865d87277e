<script setup lang="ts">
import type { LayoutElement } from '@vfd-studio/design/model';
import { CircleAlert, Laptop, TriangleAlert } from 'lucide-vue-next';
import { computed } from 'vue';
import { t } from '../../language/index.ts';
import { NEEDS_HOST } from './panels/kinds.ts';
import { useLayoutStore } from './store.ts';

const { element } = defineProps<{ element: LayoutElement }>();
const layout = useLayoutStore();
const severity = computed(() => layout.severityOf(element.id));
const hosted = computed(() => layout.playedByHost(element));
const messages = computed(() =>
  layout
    .problemsOf(element.id)
    .map(({ message }) => t(message))
    .join(' '),
);
</script>

<template>
  <span v-if="severity || hosted" class="element-marks">
    <span v-if="hosted" class="muted" role="img" :aria-label="t(NEEDS_HOST)" :title="t(NEEDS_HOST)">
      <Laptop :size="13" aria-hidden="true" />
    </span>
    <span v-if="severity" :class="severity" role="img" :aria-label="messages" :title="messages">
      <component :is="severity === 'error' ? CircleAlert : TriangleAlert" :size="13" aria-hidden="true" />
    </span>
  </span>
</template>

<style scoped>
span {
  display: flex;
  gap: var(--space-1);
}
.error {
  color: var(--color-danger);
}
.warning {
  color: var(--color-warning);
}
</style>
