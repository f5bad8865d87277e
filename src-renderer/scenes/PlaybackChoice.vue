<script setup lang="ts">
import { PLAYBACKS, type Project } from '@vfd-studio/design/model';
import { getDriver } from '@vfd-studio/design/modules';
import { Message, msg } from '@vfd-studio/protocol';
import { ArrowRightToLine, Repeat, SendHorizontal } from 'lucide-vue-next';
import { computed } from 'vue';
import { useActions } from '../actions/index.ts';
import { t } from '../language/index.ts';
import { useProjectStore } from '../stores/project.ts';
import { UiSelect } from '../ui/index.ts';

type Playback = Project['playback'];

const ICONS = { still: SendHorizontal, once: ArrowRightToLine, loop: Repeat };

const work = useProjectStore();
const chosen = computed(() => work.project.playback);
const labels = computed((): Record<Playback, Message> => ({
  still: msg`One scene`,
  once: msg`Once`,
  loop: getDriver(work.spec.id).macro ? msg`Loop from power-up` : msg`Loop`,
}));
const options = computed(() => PLAYBACKS.map((value) => ({ value, label: labels.value[value] })));

function choose(playback: Playback): void {
  work.edit(msg`Change playback`, (draft) => void (draft.playback = playback));
}

useActions(
  PLAYBACKS.map((playback) => ({
    id: `playback.${playback}`,
    label: () => t`Playback: ${t(labels.value[playback]).toLowerCase()}`,
    menu: 'Scene',
    group: 'playback',
    checked: () => chosen.value === playback,
    run: () => choose(playback),
  })),
);
</script>

<template>
  <div class="playback-choice">
    <component :is="ICONS[chosen]" :size="14" class="muted" aria-hidden="true" />
    <UiSelect :model-value="chosen" :label="t`Playback`" :options @update:model-value="choose" />
  </div>
</template>

<style scoped>
.playback-choice {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-1) var(--space-1) var(--space-2);
}
</style>
