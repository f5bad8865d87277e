<script setup lang="ts">
import { testPatterns } from '@vfd-studio/design/output';
import { msg } from '@vfd-studio/protocol';
import { ChevronLeft, ChevronRight } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { ActionButton, useActionGroup } from '../../../actions/index.ts';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiNumberField } from '../../../ui/index.ts';
import { useControlsStore } from '../controls/store.ts';
import { useExpectedPicture } from '../controls/use-expected-picture.ts';

const [work, tester] = [useProjectStore(), useControlsStore()];
const patterns = computed(() => testPatterns(work.module));
const chosen = ref(0);
/** From 1. */
const pageNumber = ref(1);
const pattern = computed(() => patterns.value[chosen.value]);
const page = computed(() => pattern.value?.pages[pageNumber.value - 1]);
const steps = computed(() => page.value?.steps() ?? []);
let asked = 0;

/** What was chosen during a slow send follows it, so the glass ends on the last choice. */
async function show(index = chosen.value, number = 1): Promise<void> {
  chosen.value = index;
  pageNumber.value = number;
  const turn = ++asked;
  if ((await tester.run(steps.value, 'replaces')) && turn !== asked)
    await show(chosen.value, pageNumber.value);
}

useExpectedPicture(() => steps.value);
useActionGroup('Device', 'patterns', [
  {
    id: 'pattern.show',
    label: msg`Show the pattern on the device`,
    run: () => show(chosen.value, pageNumber.value),
  },
  {
    id: 'pattern.previous',
    label: msg`Previous page`,
    icon: ChevronLeft,
    shortcut: ',',
    enabled: () => pageNumber.value > 1,
    run: () => show(chosen.value, pageNumber.value - 1),
  },
  {
    id: 'pattern.next',
    label: msg`Next page`,
    icon: ChevronRight,
    shortcut: '.',
    enabled: () => pageNumber.value < (pattern.value?.pages.length ?? 0),
    run: () => show(chosen.value, pageNumber.value + 1),
  },
]);
</script>

<template>
  <section v-if="pattern && page" class="patterns" :aria-label="t`Test patterns`">
    <div class="bar ui-line">
      <div class="about">
        <h3 class="headline">{{ t(pattern.label) }} · {{ t(page.label) }}</h3>
        <p class="muted">{{ t(pattern.purpose) }}</p>
      </div>
      <template v-if="pattern.pages.length > 1">
        <ActionButton id="pattern.previous" />
        <div class="page">
          <UiNumberField
            :label="t`Page`"
            :model-value="pageNumber"
            :min="1"
            :max="pattern.pages.length"
            :unit="t`of ${pattern.pages.length}`"
            @update:model-value="show(chosen, $event)"
          />
        </div>
        <ActionButton id="pattern.next" />
      </template>
      <ActionButton id="pattern.show" variant="primary">{{ t`Show on device` }}</ActionButton>
    </div>
    <div class="choices">
      <button
        v-for="(one, index) in patterns"
        :key="one.id"
        type="button"
        class="ui-row"
        :aria-current="index === chosen"
        @click="show(index)"
      >
        {{ t(one.label) }}
      </button>
    </div>
  </section>
</template>

<style scoped>
.patterns {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  padding: var(--space-4);
}
.bar {
  flex-wrap: wrap;
}
.about {
  flex: 1 1 200px;
}
.page {
  width: 96px;
}
.choices {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: var(--space-2);
}
.choices > button {
  justify-content: center;
  height: auto;
  min-height: var(--bar-height);
  border: 1px solid var(--color-border);
}
.choices > button:not(:hover, [aria-current='true']) {
  background: var(--color-panel);
}
.choices > [aria-current='true'] {
  border-color: var(--color-accent);
}
</style>
