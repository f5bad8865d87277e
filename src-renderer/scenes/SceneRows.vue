<script setup lang="ts">
import { isScene, type Canvas } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { Bell, Image, RectangleHorizontal } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { offerMenu } from '../actions/index.ts';
import { t } from '../language/index.ts';
import { useProjectStore } from '../stores/project.ts';
import { UiRenameField, UiRows } from '../ui/index.ts';
import { counted } from '../ui/quantities.ts';
import type { CanvasList, SceneEditing } from './actions.ts';

const { list, editing } = defineProps<{ list: CanvasList; editing: SceneEditing }>();
const work = useProjectStore();
const { renamingId, rename, move } = editing;
const rows = computed(() => work.project[list].map((scene, index) => ({ id: scene.id, scene, index })));
const drag = ref<{ from: number; to: number }>();
const openMenu = offerMenu(
  msg`Scene`,
  ['scene.rename', 'scene.duplicate', 'scene.switchRole'],
  ['scene.up', 'scene.down'],
  ['scene.delete'],
);

const isAlert = (canvas: Canvas): boolean => isScene(canvas) && canvas.alert !== undefined;

function dragOver(event: DragEvent, index: number): void {
  if (!drag.value) return;
  event.preventDefault();
  drag.value.to = index;
}
</script>

<template>
  <UiRows v-slot="{ item: { scene, index }, place }" :items="rows" :current-id="renamingId ?? work.canvas.id">
    <li
      v-bind="place"
      :class="drag?.to === index && { above: index < drag.from, below: index > drag.from }"
      :draggable="renamingId !== scene.id"
      @dragstart="drag = { from: index, to: index }"
      @dragover="dragOver($event, index)"
      @drop="drag && move(list, drag.from, index)"
      @dragend="drag = undefined"
      @contextmenu="openMenu"
    >
      <UiRenameField
        v-if="renamingId === scene.id"
        :label="t`Scene name`"
        :name="scene.name"
        @rename="rename(scene.id, $event)"
        @done="renamingId = undefined"
      />
      <button
        v-else
        type="button"
        class="ui-row"
        :aria-current="scene.id === work.canvas.id"
        @click="work.selectCanvas(scene.id)"
        @contextmenu="work.selectCanvas(scene.id)"
        @dblclick="renamingId = scene.id"
        @keydown.f2.prevent="renamingId = scene.id"
      >
        <component
          :is="list === 'pictures' ? Image : isAlert(scene) ? Bell : RectangleHorizontal"
          :size="14"
          class="muted"
          aria-hidden="true"
        />
        <span class="truncate">{{ scene.name }}</span>
        <span v-if="isAlert(scene)" class="frames muted">{{ t`Alert` }}</span>
        <span v-else-if="scene.frames.length > 1" class="frames muted">{{
          t(counted(scene.frames.length, 'frame'))
        }}</span>
        <span v-else-if="list === 'pictures'" class="frames muted"
          >{{ scene.width }} × {{ scene.height }}</span
        >
      </button>
    </li>
  </UiRows>
</template>

<style scoped>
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
