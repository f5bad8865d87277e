<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { computed, ref, watch } from 'vue';
import { ActionButton } from '../../actions/index.ts';
import { t } from '../../language/index.ts';
import { UiSlider, UiTextField } from '../../ui/index.ts';
import { counted, formatNumber } from '../../ui/quantities.ts';
import { useMoment } from './moment.ts';
import { useInspectorStore } from './store.ts';

const inspector = useInspectorStore();
const { seeking } = useMoment();
const words = ref('');
const missed = ref(false);
watch([words, () => inspector.row], () => (missed.value = false));

const position = computed({ get: () => inspector.row + 1, set: (rows) => (inspector.row = rows - 1) });
const status = computed(() => {
  if (missed.value) return msg`No match`;
  if (inspector.reading) return msg`Reading… ${formatNumber(inspector.count)}`;
  return msg`${formatNumber(position.value)} of ${formatNumber(inspector.count)}`;
});

function find({ shiftKey }: KeyboardEvent): void {
  const found = inspector.trace?.findText(inspector.row, shiftKey ? -1 : 1, words.value);
  missed.value = found === undefined;
  if (found !== undefined) inspector.row = found;
}
</script>

<template>
  <header class="trace-bar">
    <ActionButton v-for="id in ['first', 'back', 'forward', 'last']" :id="`inspector.${id}`" :key="id" />
    <div class="scrubber">
      <UiSlider
        v-if="inspector.count > 0"
        v-model="position"
        :label="t`Position`"
        :min="0"
        :max="inspector.count"
      />
    </div>
    <span class="position muted" data-testid="position" :aria-busy="seeking">
      {{ t(status) }}<template v-if="seeking"> {{ t`· seeking…` }}</template>
    </span>
    <div class="find">
      <UiTextField v-model="words" :label="t`Find a command`" :placeholder="t`Find`" @keydown.enter="find" />
    </div>
    <ActionButton v-if="inspector.size.warnings > 0" id="inspector.nextWarning" variant="ghost">
      <span class="text-warning">{{ t(counted(inspector.size.warnings, 'warning')) }}</span>
    </ActionButton>
    <ActionButton v-for="id in ['memory', 'save', 'clear']" :id="`inspector.${id}`" :key="id" />
  </header>
</template>

<style scoped>
.trace-bar {
  display: flex;
  align-items: center;
  gap: 2px;
  height: var(--bar-height);
  padding: 0 var(--space-2);
  border-bottom: 1px solid var(--color-border);
  background: var(--color-panel);
  white-space: nowrap;
}
.scrubber {
  display: flex;
  flex: 1;
  min-width: 48px;
  margin: 0 var(--space-2);
}
.position {
  min-width: 64px;
  font-variant-numeric: tabular-nums;
  text-align: right;
}
.find {
  width: clamp(80px, 9vw, 180px);
  margin: 0 var(--space-1) 0 var(--space-2);
}
</style>
