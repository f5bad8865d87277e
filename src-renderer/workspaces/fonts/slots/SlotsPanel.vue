<script setup lang="ts">
import { formatCode, sizeLabel } from '@vfd-studio/design/compile';
import { msg } from '@vfd-studio/protocol';
import { computed, ref, watchEffect } from 'vue';
import { ActionButton } from '../../../actions/index.ts';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiSection, UiSelect, UiSwitch, UiTextField } from '../../../ui/index.ts';
import { showError } from '../../../ui/notices.ts';
import { useSlotActions } from './actions.ts';
import SlotGrid from './SlotGrid.vue';
import { useSlotStore } from './store.ts';

const work = useProjectStore();
const slots = useSlotStore();
useSlotActions();

const sizes = computed(
  () => slots.offered?.sizes.map(({ id }) => ({ value: id, label: sizeLabel(id) })) ?? [],
);
const code = computed(() => (slots.chosen ? formatCode(slots.chosen.code) : ''));
const typed = ref('');
watchEffect(() => (typed.value = code.value));

function commitCode(): void {
  try {
    slots.setCode(typed.value);
  } catch (error) {
    showError(error);
  }
  typed.value = code.value;
}
</script>

<template>
  <UiSection v-if="slots.offered && slots.size" :title="t`User characters`">
    <template #actions>
      <ActionButton id="slots.assign" />
    </template>
    <UiField v-if="sizes.length > 1" :label="t`Size`">
      <UiSelect
        :label="t`User character size`"
        :options="sizes"
        :model-value="slots.size.id"
        @update:model-value="slots.sizeId = $event"
      />
    </UiField>
    <SlotGrid />
    <p class="hint muted" role="status">
      {{ t`${slots.offered.slots - slots.held.length} of ${slots.offered.slots} free` }}
    </p>
    <UiField v-if="slots.chosen?.assignment" :label="t`Code`">
      <UiTextField v-model="typed" :label="t`Code`" @change="commitCode" />
      <ActionButton id="slots.free" />
    </UiField>
    <p v-else-if="slots.chosen" class="hint muted">
      {{ t`${code} was assigned automatically, and can change with the scene.` }}
    </p>
    <p v-else-if="slots.held.length === 0" class="hint muted">
      {{
        t`Click an empty slot to draw in it, or select glyphs and press + to give them codes that your firmware can rely on.`
      }}
    </p>
    <UiSwitch
      v-if="!work.spec.glass.cell"
      :label="t`Assign from the text`"
      show-label
      :model-value="slots.settings.automatic"
      @update:model-value="slots.configure(msg`Change automatic user characters`, { automatic: $event })"
    />
    <p v-if="slots.offered.storable" class="hint muted">
      {{ t`The module's flash can keep a copy through power-off.` }}
    </p>
    <div v-if="slots.offered.storable" class="flash" role="group" :aria-label="t`Flash`">
      <ActionButton id="slots.store" variant="secondary">{{ t`Store` }}</ActionButton>
      <ActionButton id="slots.transfer" variant="secondary">{{ t`Transfer` }}</ActionButton>
      <ActionButton id="slots.delete" variant="secondary">{{ t`Delete` }}</ActionButton>
    </div>
  </UiSection>
</template>

<style scoped>
.hint {
  font-size: var(--text-small);
}
.flash {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1);
}
.flash :deep(.ui-button) {
  flex: auto;
  padding: 0 var(--space-2);
}
</style>
