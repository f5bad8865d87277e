<script setup lang="ts">
import { RectangleHorizontal } from 'lucide-vue-next';
import { ref } from 'vue';
import { ActionButton } from '../actions/index.ts';
import { counted } from '../frame/wording.ts';
import { useProjectStore } from '../stores/project.ts';
import { UiRenameField, UiSection } from '../ui/index.ts';
import { useSceneActions } from './actions.ts';
import PlaybackChoice from './PlaybackChoice.vue';

const work = useProjectStore();
const { renamingId, rename, move } = useSceneActions();
const drag = ref<{ from: number; to: number }>();

function dragOver(event: DragEvent, index: number): void {
  if (!drag.value) return;
  event.preventDefault();
  drag.value.to = index;
}
</script>

<template>
  <UiSection title="Scenes" list>
    <template #actions>
      <ActionButton id="scene.add" />
      <ActionButton id="scene.duplicate" />
      <ActionButton id="scene.delete" />
    </template>
    <ul>
      <li
        v-for="(scene, index) in work.project.scenes"
        :key="scene.id"
        :class="drag?.to === index && { above: index < drag.from, below: index > drag.from }"
        :draggable="renamingId !== scene.id"
        @dragstart="drag = { from: index, to: index }"
        @dragover="dragOver($event, index)"
        @drop="drag && move(drag.from, index)"
        @dragend="drag = undefined"
      >
        <UiRenameField
          v-if="renamingId === scene.id"
          label="Scene name"
          :name="scene.name"
          @rename="rename(scene.id, $event)"
          @done="renamingId = undefined"
        />
        <button
          v-else
          type="button"
          class="ui-row"
          :aria-current="scene.id === work.scene.id"
          @click="work.selectScene(scene.id)"
          @dblclick="renamingId = scene.id"
          @keydown.f2.prevent="renamingId = scene.id"
        >
          <RectangleHorizontal :size="14" class="muted" aria-hidden="true" />
          <span class="truncate">{{ scene.name }}</span>
          <span v-if="scene.frames.length > 1" class="frames muted">{{
            counted(scene.frames.length, 'frame')
          }}</span>
        </button>
      </li>
    </ul>
    <PlaybackChoice />
  </UiSection>
</template>

<style scoped>
ul {
  max-height: 32vh;
  overflow-y: auto;
}
.above {
  box-shadow: inset 0 2px var(--color-accent);
}
.below {
  box-shadow: inset 0 -2px var(--color-accent);
}
.frames {
  flex: none;
  margin-left: auto;
  font-size: var(--text-small);
}
</style>
