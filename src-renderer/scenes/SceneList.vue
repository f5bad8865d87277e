<script setup lang="ts">
import { ActionButton } from '../actions/index.ts';
import { t } from '../language/index.ts';
import { useProjectStore } from '../stores/project.ts';
import { UiSection } from '../ui/index.ts';
import { useSceneActions } from './actions.ts';
import { usePlaybackActions } from './playback.ts';
import SceneRows from './SceneRows.vue';

const work = useProjectStore();
const editing = useSceneActions();
usePlaybackActions();
</script>

<template>
  <UiSection :title="t`Scenes`" list>
    <template #actions>
      <ActionButton id="scene.add" />
      <ActionButton id="scene.duplicate" />
      <ActionButton id="scene.delete" />
    </template>
    <SceneRows list="scenes" :editing />
  </UiSection>
  <UiSection v-if="work.project.pictures.length > 0" :title="t`Pictures`" list>
    <template #actions><ActionButton id="scene.addPicture" /></template>
    <SceneRows list="pictures" :editing />
  </UiSection>
</template>
