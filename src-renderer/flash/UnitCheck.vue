<script setup lang="ts">
import type { ProductionUnit } from '@vfd-studio/api';
import { computed, onUnmounted, onWatcherCleanup, shallowRef, watch } from 'vue';
import { ActionButton } from '../actions/index.ts';
import { studio } from '../host/studio.ts';
import { t } from '../language/index.ts';
import GlowDisplay from '../preview/GlowDisplay.vue';
import { UiFailure } from '../ui/index.ts';
import { explain, type Failure } from '../ui/notices.ts';
import { CHECK_KEYS, useCheckStore } from './check-store.ts';
import { useProductionStore } from './store.ts';
import { fieldsInWords } from './wording.ts';

/** What the glass of the unit whose turn it is should show. */
const { unit } = defineProps<{ unit: ProductionUnit }>();
const [production, check] = [useProductionStore(), useCheckStore()];
const failure = shallowRef<Failure>();
const picture = computed(() => (check.shown?.id === unit.id ? check.shown.picture : undefined));

watch(
  () => unit.id,
  async (id) => {
    let wanted = true;
    onWatcherCleanup(() => (wanted = false));
    failure.value = undefined;
    try {
      const picture = await studio.unitPicture(id);
      if (wanted) check.shown = { id, picture };
    } catch (error) {
      if (wanted) failure.value = explain(error);
    }
  },
  { immediate: true },
);
onUnmounted(() => (check.shown = undefined));
</script>

<template>
  <section class="ui-card check" :aria-label="t`Check the glass`">
    <div class="which" aria-live="polite">
      <h2>{{ t(production.placeOf(unit.target)) }}</h2>
      <p class="values">{{ fieldsInWords(unit.fields) }}</p>
      <p v-if="check.waiting.length > 1" class="muted">{{ t`${check.waiting.length - 1} more waiting` }}</p>
    </div>
    <UiFailure v-if="failure" v-bind="failure" />
    <div v-else class="glass">
      <GlowDisplay v-if="picture && production.spec" :picture :spec="production.spec" />
    </div>
    <footer>
      <p v-if="unit.target.kind === 'virtual'">
        {{ t`A practice run: the verdict is not logged or counted.` }}
      </p>
      <p v-else-if="production.isReplaced(unit)" class="text-warning">
        {{ t`This is an earlier unit: another has been on its port since.` }}
      </p>
      <p v-else>{{ t`Does its glass show exactly this?` }}</p>
      <ActionButton id="flash.reject" variant="secondary"
        >{{ t`Reject` }} <kbd>{{ CHECK_KEYS.reject }}</kbd></ActionButton
      >
      <ActionButton id="flash.pass" variant="primary"
        >{{ t`Pass` }} <kbd>{{ CHECK_KEYS.pass }}</kbd></ActionButton
      >
    </footer>
  </section>
</template>

<style scoped>
.check {
  gap: var(--space-2);
  min-height: 0;
  padding: var(--space-3) var(--space-4);
}
.which,
footer {
  display: flex;
  align-items: center;
  gap: var(--space-3);
}
h2,
.values {
  font-size: 19px;
  overflow-wrap: anywhere;
}
h2 {
  font-weight: var(--weight-strong);
}
.values,
footer p {
  flex: 1;
}
.glass {
  flex: 1;
  min-height: 64px;
  overflow: hidden;
  border-radius: var(--radius);
  background: var(--color-glass);
}
footer {
  --control-height: 40px;
  font-size: var(--text-large);
}
footer :deep(button) {
  min-width: 136px;
}
kbd {
  padding: 0 5px;
  border: 1px solid;
  border-radius: var(--radius);
  background: none;
  color: inherit;
  font: inherit;
  font-size: 11px;
}
</style>
