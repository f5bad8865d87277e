<script setup lang="ts">
import type { Slot } from '@vfd-studio/design/draw';
import type { Cue } from '@vfd-studio/design/model';
import { computed } from 'vue';
import { ActionButton } from '../../actions/index.ts';
import { t } from '../../language/index.ts';
import BrightnessField from '../../scenes/BrightnessField.vue';
import ProblemNotes from '../../scenes/ProblemNotes.vue';
import { useWholeProjectStore } from '../../stores/whole-project.ts';
import { UiField, UiSection, UiSwitch } from '../../ui/index.ts';
import CueCommands from './CueCommands.vue';
import { editCue } from './edits.ts';
import SecondsField from './SecondsField.vue';
import { STEP_MS } from './store.ts';
import { CUE_LOOKS } from './wording.ts';

const { cue, turn } = defineProps<{ cue: Cue; turn: Slot }>();
const whole = useWholeProjectStore();
const problems = computed(() => whole.compiled.problems.filter(({ cueId }) => cueId === cue.id));
</script>

<template>
  <UiSection :title="t(CUE_LOOKS[cue.kind].title)">
    <template #actions><ActionButton id="timeline.deleteCue" /></template>
    <UiField :label="t`Scene time`">
      <SecondsField
        :model-value="cue.atMs"
        :label="t`Scene time`"
        :max-ms="Math.max(turn.durationMs - STEP_MS, cue.atMs)"
        @update:model-value="editCue(cue.id, { atMs: $event })"
      />
    </UiField>
    <BrightnessField
      v-if="cue.kind === 'brightness'"
      :model-value="cue.percent"
      :label="t`Dim to`"
      @update:model-value="editCue(cue.id, { percent: $event })"
    />
    <UiField v-else-if="cue.kind === 'power'" :label="t`Display on`">
      <UiSwitch
        :model-value="cue.on"
        :label="t`Display on`"
        @update:model-value="editCue(cue.id, { on: $event })"
      />
    </UiField>
    <CueCommands v-else :model-value="cue.hex" @update:model-value="editCue(cue.id, { hex: $event })" />
    <ProblemNotes :problems />
  </UiSection>
</template>
