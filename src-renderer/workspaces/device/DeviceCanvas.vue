<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import { useActions } from '../../actions/index.ts';
import { t } from '../../language/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import CheckPanel from './check/CheckPanel.vue';
import ControlsPanel from './controls/ControlsPanel.vue';
import { deviceTab } from './page.ts';
import PatternsPanel from './patterns/PatternsPanel.vue';
import HookupSheet from './setup/HookupSheet.vue';

const TABS = [
  { label: msg`Jumpers and pins`, panel: HookupSheet },
  { label: msg`Controls`, panel: ControlsPanel },
  { label: msg`Test patterns`, panel: PatternsPanel },
  { label: msg`Hardware check`, panel: CheckPanel },
];

/** The slot stands above the tabs that send a picture, for a page that has no preview of its own. */
defineSlots<{ default?(): unknown }>();
const work = useProjectStore();

useActions(
  TABS.map(({ label }, index) => ({
    id: `device.tab.${index}`,
    label,
    menu: 'View',
    group: 'device',
    checked: () => deviceTab.value === index,
    run: () => (deviceTab.value = index),
  })),
);
</script>

<template>
  <TabsRoot v-model="deviceTab" class="device-canvas">
    <TabsList class="tabs" :aria-label="t`Device`">
      <TabsTrigger v-for="({ label }, index) in TABS" :key="index" class="tab" :value="index">
        {{ t(label) }}
      </TabsTrigger>
    </TabsList>
    <div v-if="$slots.default && deviceTab > 0" class="preview"><slot /></div>
    <TabsContent v-for="({ panel }, index) in TABS" :key="index" class="panel" :value="index">
      <component :is="panel" :key="work.spec.id" />
    </TabsContent>
  </TabsRoot>
</template>

<style scoped>
.device-canvas {
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}
.tabs {
  display: flex;
  flex: none;
  height: var(--bar-height);
  padding: 0 var(--space-1);
  border-bottom: 1px solid var(--color-border);
  background: var(--color-panel);
}
.tab {
  padding: 0 var(--space-3);
  color: var(--color-text-muted);
  font-weight: 500;
}
.tab:hover,
.tab[data-state='active'] {
  color: var(--color-text);
}
.tab[data-state='active'] {
  box-shadow: inset 0 -2px var(--color-accent);
}
.preview {
  flex: 0 0 38%;
  min-height: 0;
}
.panel {
  flex: 1;
  min-height: 0;
  overflow-y: auto;
}
</style>
