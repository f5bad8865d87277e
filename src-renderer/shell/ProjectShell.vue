<script setup lang="ts">
import 'splitpanes/dist/splitpanes.css';
import { useLocalStorage } from '@vueuse/core';
import { Pane, Splitpanes } from 'splitpanes';
import { computed, ref, shallowRef, useTemplateRef, watchEffect } from 'vue';
import { ActionButton, useActions } from '../actions/index.ts';
import ValuesPanel from '../fields/ValuesPanel.vue';
import { t } from '../language/index.ts';
import PreviewPane from '../preview/PreviewPane.vue';
import SceneList from '../scenes/SceneList.vue';
import { useProjectStore } from '../stores/project.ts';
import { workspaces } from '../workspaces/index.ts';
import SidePane from './SidePane.vue';

const work = useProjectStore();
const chosenId = ref(workspaces[0]?.id);
const offered = computed(() => workspaces.filter(({ isOffered }) => isOffered?.(work.spec) ?? true));
const workspace = computed(() => offered.value.find(({ id }) => id === chosenId.value) ?? offered.value[0]);
const previewPercent = useLocalStorage('preview-percent', 40);

useActions(
  workspaces.map(({ id, label, icon, shortcut, aliases }) => ({
    id: `workspace.${id}`,
    label,
    icon,
    menu: 'View',
    group: 'workspaces',
    shortcut,
    aliases: aliases?.map((alias) => `workspace.${alias}`),
    enabled: () => offered.value.some((one) => one.id === id),
    checked: () => workspace.value?.id === id,
    run: () => (chosenId.value = id),
  })),
);

const middle = useTemplateRef<HTMLElement>('middle');
const splitter = shallowRef<Element | null>();

function findSplitter(): void {
  splitter.value = middle.value?.querySelector('.splitpanes__splitter');
}

// Splitpanes makes its splitter outside Vue, and gives it neither a name nor a value.
watchEffect(() => {
  splitter.value?.setAttribute('aria-label', t`Resize the preview`);
  splitter.value?.setAttribute('aria-valuenow', previewPercent.value.toFixed());
});

function remember({ panes }: { panes: readonly { size: number }[] }): void {
  previewPercent.value = panes[0]?.size ?? previewPercent.value;
}
</script>

<template>
  <div class="project-shell" :data-help="workspace?.help">
    <nav class="rail" :aria-label="t`Workspaces`">
      <ActionButton v-for="{ id } in offered" :id="`workspace.${id}`" :key="id" side="right" />
    </nav>
    <SidePane :label="t`Project`" side="left">
      <SceneList />
      <component :is="workspace?.sidebar" v-if="workspace?.sidebar" />
      <ValuesPanel />
    </SidePane>
    <main ref="middle">
      <Splitpanes horizontal :maximize-panes="false" @ready="findSplitter" @resized="remember">
        <Pane :size="previewPercent" :min-size="20" :max-size="75"><PreviewPane /></Pane>
        <Pane :size="100 - previewPercent"><component :is="workspace?.canvas" /></Pane>
      </Splitpanes>
    </main>
    <SidePane v-if="workspace?.properties" :label="t`Properties`" side="right">
      <component :is="workspace.properties" />
    </SidePane>
  </div>
</template>

<style scoped>
.project-shell {
  display: flex;
  flex: 1;
  min-height: 0;
}
.rail {
  --control-height: 32px;
  display: flex;
  flex-direction: column;
  gap: var(--space-1);
  padding: 6px;
  border-right: 1px solid var(--color-border);
  background: var(--color-panel);
}
main {
  flex: 1;
  min-width: 0;
}
main :deep(.splitpanes__pane) {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  transition: none;
}
main :deep(.splitpanes__splitter) {
  position: relative;
  z-index: 1;
  background: var(--color-border);
}
main :deep(.splitpanes__splitter)::after {
  content: '';
  position: absolute;
  inset: -3px 0;
}
main :deep(.splitpanes__splitter:is(:hover, :focus-visible)) {
  background: var(--color-accent);
  box-shadow: 0 0 0 1px var(--color-accent);
}
</style>
