<script setup lang="ts">
import { NEEDS_HOST } from './edits/item-store.ts';
import type { Item } from '@vfd-studio/design/model';
import { CircleAlert, CircleDashed, CircleDot, Laptop, TriangleAlert } from 'lucide-vue-next';
import { computed } from 'vue';
import { t } from '../../language/index.ts';
import { useDesignStore } from './store.ts';

const { item } = defineProps<{ item: Item }>();
const design = useDesignStore();
const severity = computed(() => design.severityOf(item.id));
const hosted = computed(() => design.playedByHost(item));
const withheld = computed(() => design.isWithheld(item));
const condition = computed(() => (withheld.value ? t`Hidden by its condition` : t`Shown by its condition`));
const messages = computed(() =>
  design
    .problemsOf(item.id)
    .map(({ message }) => t(message))
    .join(' '),
);
</script>

<template>
  <span v-if="severity || hosted || item.when" class="item-marks">
    <span v-if="item.when" class="muted" role="img" :aria-label="condition" :title="condition">
      <component :is="withheld ? CircleDashed : CircleDot" :size="13" aria-hidden="true" />
    </span>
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
