<script setup lang="ts">
import { LayoutTemplate } from 'lucide-vue-next';
import { t } from '../../language/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiButton, UiEmptyState } from '../../ui/index.ts';
import LayoutBoard from './LayoutBoard.vue';
import { leavePicture, openPicture } from '../design/panels/pictures.ts';

const work = useProjectStore();
leavePicture();
</script>

<template>
  <LayoutBoard v-if="work.scene.role === 'screen'" />
  <div v-else class="picture">
    <UiEmptyState
      :icon="LayoutTemplate"
      :title="t`${work.scene.name} is a picture`"
      :text="t`A BMP box or a scroll box shows it. Choose a scene to lay out, or draw on the picture.`"
    >
      <UiButton @click="openPicture(work.scene.id)">{{ t`Open in the pixel editor` }}</UiButton>
    </UiEmptyState>
  </div>
</template>

<style scoped>
.picture {
  display: grid;
  place-content: center;
  background: var(--color-canvas);
}
</style>
