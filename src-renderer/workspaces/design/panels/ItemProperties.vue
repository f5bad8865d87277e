<script setup lang="ts">
import { kindOf } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { Laptop, LockOpen } from 'lucide-vue-next';
import { computed } from 'vue';
import { ActionButton } from '../../../actions/index.ts';
import { t } from '../../../language/index.ts';
import ProblemNotes from '../../../scenes/ProblemNotes.vue';
import { UiButton, UiSection } from '../../../ui/index.ts';
import { steady } from '../../../ui/steady.ts';
import { toggleLocked } from '../edits/item-edits.ts';
import { NEEDS_HOST, useItemListStore } from '../edits/item-store.ts';
import { useDesignStore } from '../store.ts';
import CanvasFields from './CanvasFields.vue';
import { KINDS } from './kinds.ts';
import OutputFields from './OutputFields.vue';
import PlaceFields from './PlaceFields.vue';
import WhenSection from './WhenSection.vue';

const [design, list] = [useDesignStore(), useItemListStore()];
const item = computed(() => (list.selected.length === 1 ? list.selected[0] : undefined));
const locked = computed(() => list.selected.filter((one) => one.locked));
const problems = steady(() => list.selected.flatMap(({ id }) => design.problemsOf(id)));
const title = computed(() =>
  item.value ? kindOf(item.value).label : (list.selectedGroup ?? msg`${list.selected.length} items`),
);
</script>

<template>
  <CanvasFields v-if="list.selected.length === 0" />
  <UiSection v-else :title="t(title)">
    <template #actions>
      <ActionButton v-if="list.selectedGroup !== undefined" id="item.ungroup" variant="ghost" />
      <ActionButton v-else :id="item ? 'item.merge' : 'item.group'" />
      <ActionButton id="item.duplicate" />
      <ActionButton id="item.delete" />
    </template>
    <PlaceFields />
    <UiButton v-if="locked.length > 0" :icon="LockOpen" @click="toggleLocked(locked)">{{
      t`Unlock to edit`
    }}</UiButton>
    <p v-if="item && design.playedByHost(item)" class="hosted muted">
      <Laptop :size="14" aria-hidden="true" />{{ t(NEEDS_HOST) }}.
    </p>
    <ProblemNotes :problems />
  </UiSection>
  <fieldset v-if="item" :key="item.id" :disabled="item.locked">
    <component :is="KINDS[item.kind].panel" :item />
    <WhenSection :item />
    <OutputFields :item />
  </fieldset>
</template>

<style scoped>
.hosted {
  display: flex;
  gap: var(--space-2);
}
fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
/* A select opens when the pointer goes down, even on a disabled button. */
fieldset:disabled :deep(:is(button, input, textarea)) {
  opacity: 0.5;
  pointer-events: none;
}
</style>
