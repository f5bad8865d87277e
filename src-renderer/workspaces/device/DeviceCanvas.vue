<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import { t } from '../../language/index.ts';
import CheckPanel from './check/CheckPanel.vue';
import ControlsPanel from './controls/ControlsPanel.vue';
import PatternsPanel from './patterns/PatternsPanel.vue';
import HookupSheet from './setup/HookupSheet.vue';

const TABS = [
  { label: 'Jumpers and pins', panel: HookupSheet },
  { label: 'Controls', panel: ControlsPanel, narrow: true },
  { label: 'Test patterns', panel: PatternsPanel },
  { label: 'Hardware check', panel: CheckPanel },
];
</script>

<template>
  <TabsRoot class="device-canvas" :default-value="0">
    <TabsList class="tabs" aria-label="Device">
      <TabsTrigger v-for="({ label }, index) in TABS" :key="label" class="tab" :value="index">
        {{ t(label) }}
      </TabsTrigger>
    </TabsList>
    <TabsContent v-for="({ label, panel, narrow }, index) in TABS" :key="label" class="panel" :value="index">
      <div :class="{ narrow }"><component :is="panel" /></div>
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
  cursor: pointer;
}
.tab:hover,
.tab[data-state='active'] {
  color: var(--color-text);
}
.tab[data-state='active'] {
  box-shadow: inset 0 -2px var(--color-accent);
}
.panel {
  flex: 1;
  min-height: 0;
  overflow-y: auto;
}
.narrow {
  max-width: 480px;
}
</style>
