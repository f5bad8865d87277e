<script setup lang="ts">
import { computed } from 'vue';
import { ActionButton } from '../actions/index.ts';
import DeviceControls from '../device/DeviceControls.vue';
import { useFlashViewStore } from '../flash/view.ts';
import { useHostStore } from '../host/store.ts';
import { t } from '../language/index.ts';
import { useDocumentStore } from '../stores/document.ts';
import { useProjectStore } from '../stores/project.ts';
import { devicePageOpen } from '../workspaces/device/page.ts';
import MenuBar from './MenuBar.vue';

const doc = useDocumentStore();
const host = useHostStore();
const work = useProjectStore();
const flashView = useFlashViewStore();
const editing = computed(() => doc.isOpen && !flashView.isOpen);
</script>

<template>
  <header class="title-bar">
    <div class="side">
      <img src="../ui/styles/mark.svg" alt="" width="24" height="24" draggable="false" />
      <MenuBar v-if="!host.nativeMenus" />
    </div>
    <h1 v-if="flashView.isOpen" class="strong">{{ t`Flash units` }}</h1>
    <h1 v-else-if="editing" class="strong truncate">
      {{ doc.title }} <span v-if="work.dirty" class="muted">{{ t`Edited` }}</span>
    </h1>
    <h1 v-else-if="devicePageOpen" class="strong">{{ t`Set up a module` }}</h1>
    <div class="side end">
      <template v-if="editing"><ActionButton id="edit.undo" /> <ActionButton id="edit.redo" /></template>
      <ActionButton id="flash.leave" variant="ghost" />
      <ActionButton id="help.commands" />
      <ActionButton id="view.theme" />
      <template v-if="editing">
        <span class="divider" />
        <DeviceControls />
      </template>
    </div>
  </header>
</template>

<style scoped>
.title-bar {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-4);
  height: 44px;
  padding: 0 var(--space-2) 0 10px;
  border-bottom: 1px solid var(--color-border);
  background: var(--color-panel);
}
.side {
  display: flex;
  flex: 1;
  align-items: center;
  gap: var(--space-1);
}
.end {
  justify-content: flex-end;
}
img {
  margin-right: var(--space-2);
}
h1 span {
  margin-left: var(--space-1);
  font-weight: 400;
}
.divider {
  height: 18px;
  margin: 0 var(--space-1);
  border-left: 1px solid var(--color-border);
}
</style>
