<script setup lang="ts">
import { LEVEL_NAMES } from '../../../tools/tool-actions.ts';
import { DARK, LIT } from '@vfd-studio/design/raster';
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import InkSwatch from '../../../tools/InkSwatch.vue';
import { UiField } from '../../../ui/index.ts';

const { least } = defineProps<{ least: number }>();
const level = defineModel<number>({ required: true });
const work = useProjectStore();
/** A grey that came from another module stays among them. */
const levels = computed(() =>
  [DARK, 1, 2, 3, LIT].filter(
    (one) => one >= least && (work.spec.levels > 2 || [DARK, LIT, level.value].includes(one)),
  ),
);
</script>

<template>
  <UiField v-if="levels.length > 1" :label="t`Level`">
    <RadioGroupRoot v-model="level" class="ui-segmented" orientation="horizontal" :aria-label="t`Level`">
      <RadioGroupItem
        v-for="one in levels"
        :key="one"
        class="ui-segment"
        :value="one"
        :aria-label="t(LEVEL_NAMES[one])"
        :title="t(LEVEL_NAMES[one])"
      >
        <InkSwatch :ink="one" />
      </RadioGroupItem>
    </RadioGroupRoot>
  </UiField>
</template>

<style scoped>
.ui-segment {
  padding: 0;
}
.ui-segment[aria-checked='true'] {
  box-shadow: 0 0 0 1px var(--color-accent);
}
</style>
