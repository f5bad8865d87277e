<script setup lang="ts">
import { createProject } from '@vfd-studio/design/model';
import { modules } from '@vfd-studio/protocol';
import { ArrowLeft } from 'lucide-vue-next';
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui';
import { computed } from 'vue';
import { t } from '../../language/index.ts';
import PreviewPane from '../../preview/PreviewPane.vue';
import { useProjectStore } from '../../stores/project.ts';
import { UiButton, UiSection } from '../../ui/index.ts';
import DeviceCanvas from './DeviceCanvas.vue';
import { devicePageOpen } from './page.ts';
import SetupProperties from './setup/SetupProperties.vue';

const work = useProjectStore();
// With no design open, a blank project names the module to the device store and the panels.
const moduleId = computed({ get: () => work.spec.id, set: (id: string) => work.load(createProject(id)) });
</script>

<template>
  <div class="device-page" data-help="device.md">
    <aside class="modules" :aria-label="t`Modules`">
      <div class="back">
        <UiButton variant="ghost" :icon="ArrowLeft" @click="devicePageOpen = false">{{
          t`Start page`
        }}</UiButton>
      </div>
      <UiSection :title="t`Module`" list>
        <RadioGroupRoot v-model="moduleId" :aria-label="t`Module`">
          <RadioGroupItem
            v-for="{ spec } in modules"
            :key="spec.id"
            :value="spec.id"
            class="ui-row"
            :aria-label="spec.model"
          >
            <span class="truncate model">{{ spec.model }}</span>
            <span class="muted">{{ spec.maker }}</span>
          </RadioGroupItem>
        </RadioGroupRoot>
      </UiSection>
    </aside>
    <main>
      <DeviceCanvas><PreviewPane /></DeviceCanvas>
    </main>
    <aside class="properties" :aria-label="t`Properties`"><SetupProperties /></aside>
  </div>
</template>

<style scoped>
.device-page {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / var(--tree-width) minmax(0, 1fr) 300px;
  min-height: 0;
}
aside {
  overflow: hidden auto;
  background: var(--color-panel);
}
.modules {
  border-right: 1px solid var(--color-border);
}
.properties {
  border-left: 1px solid var(--color-border);
}
.back {
  display: flex;
  align-items: center;
  height: var(--bar-height);
  padding: 0 var(--space-1);
  border-bottom: 1px solid var(--color-border);
}
.model {
  flex: 1;
  font-weight: 500;
}
main {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
}
</style>
