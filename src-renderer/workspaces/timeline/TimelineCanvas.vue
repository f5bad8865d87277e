<script setup lang="ts">
import { PLAYBACKS } from '@vfd-studio/design/model';
import { getDriver } from '@vfd-studio/design/modules';
import { projectNeedsHost } from '@vfd-studio/design/output';
import { Message, msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { ActionButton } from '../../actions/index.ts';
import { t } from '../../language/index.ts';
import { choosePlayback, playbackLabel } from '../../scenes/playback.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiSelect } from '../../ui/index.ts';
import { useTimelineActions } from './actions.ts';
import AlertStrip from './AlertStrip.vue';
import SecondsField from './SecondsField.vue';
import { useTimelineStore } from './store.ts';
import TimelineTracks from './TimelineTracks.vue';
import { useTimelinePreview } from './use-timeline-preview.ts';
import { seconds } from './wording.ts';

const [work, timeline] = [useProjectStore(), useTimelineStore()];
useTimelineActions();
useTimelinePreview();

const playbacks = computed(() => PLAYBACKS.map((value) => ({ value, label: playbackLabel(value) })));
const outcome = computed((): Message => {
  const { playback } = work.project;
  if (playback === 'still')
    return msg`Send puts only the selected scene on the display. To send the timeline, choose Once or Loop.`;
  if (work.project.scenes.some(({ alert }) => alert))
    return msg`Send leaves alerts out. They break in with Live or vfd run.`;
  if (!getDriver(work.spec.id).macro)
    return msg`The ${work.spec.model} has no macro, so this computer plays the timeline on it.`;
  if (projectNeedsHost(work.project))
    return msg`Some of this moves only with a computer. After Send, this computer plays the timeline.`;
  return playback === 'loop'
    ? msg`Send stores the timeline in the module, which loops it from power-up.`
    : msg`Send stores the timeline in the module, which plays it once.`;
});
</script>

<template>
  <section class="timeline" :aria-label="t`Timeline`">
    <header>
      <ActionButton id="timeline.start" />
      <ActionButton id="timeline.play" />
      <div class="time">
        <SecondsField
          :model-value="Math.floor(timeline.atMs / 100) * 100"
          :label="t`Playhead time`"
          @update:model-value="timeline.seek"
        />
      </div>
      <span class="muted total">{{ t`of ${seconds(timeline.totalMs)}` }}</span>
      <ActionButton id="timeline.add.brightness" />
      <ActionButton id="timeline.add.power" />
      <ActionButton id="timeline.add.raw" />
      <span class="gap" />
      <ActionButton id="timeline.zoomOut" />
      <ActionButton id="timeline.zoomIn" />
    </header>
    <TimelineTracks />
    <AlertStrip />
    <footer>
      <span>{{ t`Playback` }}</span>
      <UiSelect
        :model-value="work.project.playback"
        :label="t`Playback`"
        :options="playbacks"
        @update:model-value="choosePlayback"
      />
      <p class="muted">{{ t(outcome) }}</p>
    </footer>
  </section>
</template>

<style scoped>
.timeline {
  display: grid;
  grid-template: var(--bar-height) minmax(0, 1fr) / minmax(0, 1fr);
  background: var(--color-canvas);
}
header {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  padding: 0 var(--space-2);
  border-bottom: 1px solid var(--color-border);
  background: var(--color-panel);
  white-space: nowrap;
}
.time {
  flex: none;
  width: 72px;
}
.total {
  margin: 0 var(--space-4) 0 var(--space-1);
}
.gap {
  flex: 1;
}
footer {
  display: grid;
  grid-template-columns: auto 168px minmax(0, 1fr);
  align-items: center;
  gap: var(--space-3);
  padding: var(--space-2) var(--space-3);
  border-top: 1px solid var(--color-border);
  background: var(--color-panel);
}
</style>
