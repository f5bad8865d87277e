<script setup lang="ts">
import { byteCount, hexAddress } from '@vfd-studio/design/compile';
import { computed, ref, watchEffect } from 'vue';
import { ActionButton, runAction } from '../../actions/index.ts';
import { counted } from '../../ui/quantities.ts';
import { t } from '../../language/index.ts';
import ProblemNotes from '../../scenes/ProblemNotes.vue';
import { showError } from '../../ui/notices.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiField, UiSection, UiSelect, UiSwitch, UiTextField } from '../../ui/index.ts';
import { useMemoryStore } from './store.ts';

const [work, memory] = [useProjectStore(), useMemoryStore()];
const places = computed(() =>
  memory.banks
    .filter(({ id, reserved }) => !reserved || id === memory.pin?.memory)
    .map(({ id, title }) => ({ value: id, label: title })),
);
const address = computed(() => (memory.pin ? hexAddress(memory.pin.address) : ''));
const typed = ref('');
watchEffect(() => (typed.value = address.value));

function attempt(change: () => void): void {
  try {
    change();
  } catch (error) {
    showError(error);
  }
  typed.value = address.value;
}
</script>

<template>
  <UiSection :title="work.canvas.name">
    <p class="muted">
      {{
        t`${work.canvas.width} × ${work.canvas.height} dots · ${counted(work.canvas.frames.length, 'frame')} · ${byteCount(memory.pinBytes)}`
      }}
    </p>
    <UiSwitch
      :label="t`Pin to an address`"
      show-label
      :model-value="memory.pin !== undefined"
      @update:model-value="runAction('memory.pin')"
    />
    <template v-if="memory.pin">
      <UiField :label="t`Memory`">
        <UiSelect
          :label="t`Pinned memory`"
          :options="places"
          :model-value="memory.pin.memory"
          @update:model-value="attempt(() => memory.pinIn($event))"
        />
      </UiField>
      <UiField :label="t`Address`">
        <UiTextField
          v-model="typed"
          :label="t`Address in hex`"
          @change="attempt(() => memory.movePin(typed))"
        />
      </UiField>
    </template>
    <p class="hint muted">
      {{ t`A pinned picture keeps its address, and is stored even if no scene shows it.` }}
    </p>
  </UiSection>
  <UiSection v-if="memory.problems.length > 0" :title="t`Does not fit`">
    <ProblemNotes :problems="memory.problems" />
  </UiSection>
  <UiSection :title="t`Your own firmware`">
    <p class="hint muted">{{ t`A C header names the sector, address and size of each stored picture.` }}</p>
    <ActionButton id="memory.export" variant="secondary" />
  </UiSection>
</template>

<style scoped>
.hint {
  font-size: var(--text-small);
}
</style>
