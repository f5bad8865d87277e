<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { Laptop } from 'lucide-vue-next';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import ProblemNotes from '../../../scenes/ProblemNotes.vue';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiSection, UiSegmented, UiSelect } from '../../../ui/index.ts';
import { KINDS, NEEDS_HOST } from './kinds.ts';
import LookFields from './LookFields.vue';
import PictureFields from './PictureFields.vue';
import PlaceFields from './PlaceFields.vue';
import ScreenFields from './ScreenFields.vue';
import ScrollFields from './ScrollFields.vue';
import { hasText, useLayoutStore } from '../store.ts';
import TextFields from './TextFields.vue';
import { SEND_AS, sendAsHint, sourceChoices } from './wording.ts';

const [work, layout] = [useProjectStore(), useLayoutStore()];
const element = computed(() => layout.only);
const problems = computed(() => work.elements.flatMap(({ id }) => layout.problemsOf(id)));
const title = computed(() =>
  element.value ? KINDS[element.value.kind].label : msg`${work.elements.length} elements`,
);
</script>

<template>
  <UiSection v-if="work.elements.length > 0" :title="t(title)">
    <PlaceFields />
    <p v-if="element && layout.playedByHost(element)" class="hosted muted">
      <Laptop :size="14" aria-hidden="true" />{{ t(NEEDS_HOST) }}.
    </p>
    <ProblemNotes :problems />
  </UiSection>
  <template v-if="element">
    <UiSection v-if="element.kind !== 'shape'" :key="element.id" :title="t`Content`">
      <UiField v-if="element.kind === 'scroll'" :label="t`Source`">
        <UiSelect
          :model-value="element.source"
          :label="t`Source`"
          :options="sourceChoices(work.spec)"
          @update:model-value="layout.change(msg`Change source`, element, { source: $event })"
        />
      </UiField>
      <PictureFields
        v-if="element.kind === 'bitmapBox' || (element.kind === 'scroll' && !hasText(element))"
        :element="element"
      />
      <TextFields v-else :element="element" />
    </UiSection>
    <UiSection :title="element.kind === 'scroll' ? t`Motion` : t`Look`">
      <ScrollFields v-if="element.kind === 'scroll'" :element="element" />
      <LookFields v-else :element="element" />
      <UiField
        v-if="element.kind !== 'shape' || work.spec.layout.shape.own"
        :label="t`Send as`"
        :hint="t(sendAsHint(element, work.spec))"
      >
        <UiSegmented
          :model-value="element.sendAs"
          :label="t`Send as`"
          :options="SEND_AS"
          @update:model-value="layout.change(msg`Change how it is sent`, element, { sendAs: $event })"
        />
      </UiField>
    </UiSection>
  </template>
  <ScreenFields v-if="work.elements.length === 0 && work.scene.role === 'screen'" />
</template>

<style scoped>
.hosted {
  display: flex;
  gap: var(--space-2);
}
</style>
