<script setup lang="ts">
import { Message, msg } from '@vfd-studio/protocol';
import { Circle, CircleCheck, CircleMinus, CircleX } from 'lucide-vue-next';
import { computed, useTemplateRef, watch } from 'vue';
import { ActionButton, useActions } from '../../../actions/index.ts';
import { t } from '../../../language/index.ts';
import { useDeviceStore } from '../../../stores/device.ts';
import { UiEmptyState } from '../../../ui/index.ts';
import { useControlsStore } from '../controls/store.ts';
import CheckStep from './CheckStep.vue';
import { useCheckStore } from './store.ts';

const MARKS = {
  yes: { icon: CircleCheck, words: msg`yes`, tone: 'text-success' },
  no: { icon: CircleX, words: msg`no`, tone: 'text-error' },
  skipped: { icon: CircleMinus, words: msg`skipped`, tone: 'muted' },
  unanswered: { icon: Circle, words: msg`unanswered`, tone: 'muted' },
};

const [device, tester, walk] = [useDeviceStore(), useControlsStore(), useCheckStore()];
const rows = computed(() =>
  walk.checks.map(({ id, title }): { id: string; title: Message; state: keyof typeof MARKS } => ({
    id,
    title,
    state: walk.answers[id] ?? 'unanswered',
  })),
);
const finished = computed(() => walk.answered === walk.checks.length);
const list = useTemplateRef<HTMLElement>('list');

const entry = { menu: 'Device', group: 'report', enabled: () => walk.answered > 0 } as const;
useActions([
  { ...entry, id: 'check.save', label: msg`Save the check report`, run: walk.save },
  { ...entry, id: 'check.startOver', label: msg`Start the check over`, run: walk.startOver },
]);

watch(
  () => walk.index,
  (index) => list.value?.children[index]?.scrollIntoView({ block: 'nearest' }),
);
</script>

<template>
  <section v-if="walk.check" class="check" :aria-label="t`Hardware check`">
    <header class="ui-line">
      <p class="progress">
        <span role="status">{{ t`${walk.answered} of ${walk.checks.length} answered.` }}</span>
        <span v-if="device.connection?.target.kind === 'virtual'" class="text-warning">
          {{ t`On the virtual display, answers say nothing about hardware.` }}
        </span>
      </p>
      <ActionButton id="check.startOver" variant="ghost">{{ t`Start over` }}</ActionButton>
      <ActionButton id="check.save" :variant="finished ? 'primary' : 'secondary'">{{
        t`Save report`
      }}</ActionButton>
    </header>
    <CheckStep :check="walk.check" />
    <nav ref="list" :aria-label="t`Checks`">
      <button
        v-for="(row, index) in rows"
        :key="row.id"
        type="button"
        class="ui-row"
        :aria-current="index === walk.index"
        :aria-label="`${t(row.title)}: ${t(MARKS[row.state].words)}`"
        :title="t(row.title)"
        :disabled="tester.busy"
        @click="walk.go(index)"
      >
        <component :is="MARKS[row.state].icon" :class="MARKS[row.state].tone" :size="16" />
        <span class="truncate">{{ t(row.title) }}</span>
      </button>
    </nav>
  </section>
  <UiEmptyState
    v-else
    :title="t`Nothing to check`"
    :text="t`This module declares no checks. Try the test patterns.`"
  />
</template>

<style scoped>
.check {
  display: grid;
  grid-template: auto minmax(min-content, 1fr) / minmax(0, 1fr) clamp(200px, 30%, 300px);
  gap: var(--space-3) var(--space-4);
  height: 100%;
  padding: var(--space-3) var(--space-4);
}
header {
  grid-column: 1 / -1;
}
.progress {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  gap: 0 var(--space-2);
}
nav {
  contain: size;
  overflow-y: auto;
  padding-left: var(--space-2);
  border-left: 1px solid var(--color-border);
}
</style>
