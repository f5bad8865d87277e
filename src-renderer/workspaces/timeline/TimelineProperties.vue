<script setup lang="ts">
import { sceneDurationMs } from '@vfd-studio/design/draw';
import { TRANSITIONS } from '@vfd-studio/design/model';
import { needsHost } from '@vfd-studio/design/output';
import { msg } from '@vfd-studio/protocol';
import { Image, RotateCcw } from 'lucide-vue-next';
import { computed } from 'vue';
import { t } from '../../language/index.ts';
import AlertSection from '../../scenes/AlertSection.vue';
import BrightnessField from '../../scenes/BrightnessField.vue';
import ProblemNotes from '../../scenes/ProblemNotes.vue';
import { useProblemStore } from '../../stores/problems.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiEmptyState, UiField, UiIconButton, UiSection, UiSelect } from '../../ui/index.ts';
import CueProperties from './CueProperties.vue';
import { resetDuration, setTiming } from './edits.ts';
import SecondsField from './SecondsField.vue';
import { STEP_MS, useTimelineStore } from './store.ts';
import { seconds, TRANSITION_LABELS } from './wording.ts';

const [work, timeline] = [useProjectStore(), useTimelineStore()];
const transitions = TRANSITIONS.map((value) => ({ value, label: TRANSITION_LABELS[value] }));
const automaticMs = computed(() => sceneDurationMs(work.project, { ...work.scene, durationMs: undefined }));
const found = useProblemStore();
/** A cue shows its own. */
const problems = computed(() =>
  found.all.filter(({ sceneId, cueId }) => sceneId === work.scene.id && !cueId),
);
</script>

<template>
  <template v-if="timeline.slot">
    <UiSection :title="work.scene.name">
      <UiField :label="t`Duration`">
        <SecondsField
          :model-value="timeline.slot.durationMs"
          :label="t`Duration`"
          :min-ms="STEP_MS"
          @update:model-value="setTiming(msg`Change duration`, { durationMs: $event })"
        />
        <UiIconButton
          :icon="RotateCcw"
          :label="t`Use the automatic length`"
          :disabled="work.scene.durationMs === undefined"
          @click="resetDuration"
        />
      </UiField>
      <p v-if="work.scene.durationMs === undefined" class="muted">
        {{ t`Automatic: it follows what the scene holds.` }}
      </p>
      <p v-else class="muted">{{ t`The automatic length is ${seconds(automaticMs)}.` }}</p>
      <ProblemNotes :problems />
      <BrightnessField
        :model-value="work.scene.brightness"
        :label="t`Brightness`"
        @update:model-value="setTiming(msg`Change brightness`, { brightness: $event })"
      />
      <UiField :label="t`Transition`">
        <UiSelect
          :model-value="work.scene.transition"
          :label="t`Transition`"
          :options="transitions"
          @update:model-value="setTiming(msg`Change transition`, { transition: $event })"
        />
      </UiField>
      <UiField v-if="work.scene.transition !== 'cut'" :label="t`Takes`">
        <SecondsField
          :model-value="work.scene.transitionMs"
          :label="t`Transition time`"
          :min-ms="STEP_MS"
          @update:model-value="setTiming(msg`Change transition time`, { transitionMs: $event })"
        />
      </UiField>
      <p v-if="needsHost({ ...work.project, playback: 'once' }, work.scene)" class="muted">
        {{ t`Part of this scene moves only while a computer is connected.` }}
      </p>
    </UiSection>
    <CueProperties v-if="timeline.cue" :key="timeline.cue.id" :cue="timeline.cue" :turn="timeline.slot" />
    <UiSection v-else :title="t`Cues`">
      <p class="muted">
        {{ t`To dim, switch the power or send a command, move the playhead there and add a cue.` }}
      </p>
    </UiSection>
  </template>
  <AlertSection v-if="work.canvas.id === work.scene.id" />
  <UiEmptyState
    v-else
    :icon="Image"
    :title="t`A picture has no time of its own`"
    :text="t`It shows in a scene. Select a scene to time it.`"
  />
</template>
