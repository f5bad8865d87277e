<script setup lang="ts">
import { isPerFrame, type DrawingItem } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiSection, UiSelect } from '../../../ui/index.ts';
import { setDrawnPerFrame } from '../edits/item-edits.ts';
import { choices } from './choices.ts';
import OriginalFields from './OriginalFields.vue';

const SPANS = choices({ shared: msg`Same in all`, own: msg`Per frame` });

const { item } = defineProps<{ item: DrawingItem }>();
const work = useProjectStore();
const animated = computed(() => work.canvas.frames.length > 1);
</script>

<template>
  <UiSection v-if="animated" :title="t`Animation`">
    <UiField :label="t`Frames`">
      <UiSelect
        :label="t`Dots in the frames`"
        :options="SPANS"
        :model-value="isPerFrame(item) ? 'own' : 'shared'"
        @update:model-value="setDrawnPerFrame($event === 'own')"
      />
    </UiField>
  </UiSection>
  <OriginalFields :item />
</template>
