<script setup lang="ts">
import { firstScene, type Project } from '@vfd-studio/design/model';
import { compileScene } from '@vfd-studio/design/output';
import { getModule, type Picture } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { emulate } from '../playing/emulate.ts';
import GlowDisplay from './GlowDisplay.vue';

/** As wide as the box that it is given, and the same shape for every module. */
const { project, pictureOf = undefined } = defineProps<{
  project: Project;
  /** Without it, the first scene is shown. */
  pictureOf?: (project: Project) => Picture;
}>();
const module = computed(() => getModule(project.module));
const picture = computed(
  () =>
    pictureOf?.(project) ?? emulate(module.value, compileScene(project, firstScene(project)).steps).picture(),
);
</script>

<template>
  <div class="project-thumbnail" aria-hidden="true">
    <GlowDisplay :picture="picture" :spec="module.spec" />
  </div>
</template>

<style scoped>
.project-thumbnail {
  width: 100%;
  aspect-ratio: 7 / 2;
  padding: var(--space-2);
  background: var(--color-glass);
}
</style>
