<script setup lang="ts">
import { loopDurationMs, MAX_FRAME_MS } from '@vfd-studio/design/model';
import { computed, onScopeDispose } from 'vue';
import { ActionButton } from '../../../actions/index.ts';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiNumberField } from '../../../ui/index.ts';
import { useFrameActions } from './frame-actions.ts';
import { setDuration } from './frame-edits.ts';
import { useFrameStore } from './frame-store.ts';
import FrameList from './FrameList.vue';

const BUTTONS = ['play', 'onion', 'add', 'duplicate', 'delete', 'spread'];

const work = useProjectStore();
const frames = useFrameStore();
const all = computed(() => work.canvas.frames);
const seconds = computed(() => Number((loopDurationMs(all.value) / 1000).toFixed(2)));

useFrameActions();
onScopeDispose(frames.stop);
</script>

<template>
  <section class="frame-strip" :aria-label="t`Animation`">
    <div class="controls">
      <div><ActionButton v-for="name in BUTTONS" :id="`frame.${name}`" :key="name" side="top" /></div>
      <div>
        <div class="duration" @focusin="frames.stop">
          <UiNumberField
            :label="t`Frame duration`"
            unit="ms"
            :min="1"
            :max="MAX_FRAME_MS"
            :model-value="all[work.frameIndex]?.durationMs ?? 1"
            @update:model-value="setDuration"
          />
        </div>
        <span class="count muted truncate" data-testid="frame-count"
          >{{ work.frameIndex + 1 }}/{{ all.length }} · {{ seconds }} s</span
        >
      </div>
    </div>
    <FrameList />
  </section>
</template>

<style scoped>
.frame-strip {
  display: grid;
  grid-template: 70px / 196px minmax(0, 1fr);
  border-top: 1px solid var(--color-border);
  background: var(--color-panel);
}
.controls {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: space-evenly;
  margin-right: var(--space-1);
  padding: 0 6px;
  border-right: 1px solid var(--color-border);
}
.controls > div {
  display: flex;
  align-items: center;
  justify-content: space-between;
}
.duration {
  flex: none;
  width: 74px;
}
.count {
  font-size: var(--text-small);
  font-variant-numeric: tabular-nums;
}
</style>
