<script setup lang="ts">
import { ActionButton } from '../actions/index.ts';
import { t } from '../language/index.ts';
import { useProjectStore } from '../stores/project.ts';
import { UiSection } from '../ui/index.ts';
import { useSceneActions } from './actions.ts';
import PlaybackChoice from './PlaybackChoice.vue';
import SceneRows from './SceneRows.vue';

const work = useProjectStore();
const editing = useSceneActions();
</script>

<template>
  <UiSection :title="t`Scenes`" list>
    <template #actions>
      <ActionButton id="scene.add" />
      <ActionButton id="scene.duplicate" />
      <ActionButton id="scene.delete" />
    </template>
    <SceneRows kind="screen" :editing />
    <PlaybackChoice />
  </UiSection>
  <UiSection v-if="work.project.scenes.some(({ role }) => role === 'picture')" :title="t`Pictures`" list>
    <template #actions><ActionButton id="scene.addPicture" /></template>
    <SceneRows kind="picture" :editing />
  </UiSection>
</template>
