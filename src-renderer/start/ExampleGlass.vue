<script setup lang="ts">
import type { Project } from '@vfd-studio/design/model';
import { getModule } from '@vfd-studio/protocol';
import { computed } from 'vue';
import GlowDisplay from '../preview/GlowDisplay.vue';
import { coverPicture } from './examples.ts';

const { project } = defineProps<{ project: Project }>();
const picture = computed(() => coverPicture(project));
</script>

<template>
  <div class="example-glass" aria-hidden="true">
    <GlowDisplay :picture="picture" :spec="getModule(project.module).spec" />
  </div>
</template>

<style scoped>
.example-glass {
  width: 100%;
  aspect-ratio: 5 / 2;
  padding: var(--space-2);
  background: var(--color-glass);
}
</style>
