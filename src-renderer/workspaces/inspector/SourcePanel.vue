<script setup lang="ts">
import { modules } from '@vfd-studio/protocol';
import { ArrowLeftRight, Ear, FileDigit, Layers } from 'lucide-vue-next';
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui';
import { computed } from 'vue';
import { ActionButton } from '../../actions/index.ts';
import { counted } from '../../ui/quantities.ts';
import { t } from '../../language/index.ts';
import { useDeviceStore } from '../../stores/device.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiField, UiSection, UiSegmented, UiSelect } from '../../ui/index.ts';
import { useCaptureStore } from './capture-store.ts';
import ListenForm from './ListenForm.vue';
import { useInspectorStore } from './store.ts';
import { useTrafficStore } from './traffic-store.ts';
import { wireOptions } from './wording.ts';

const [inspector, captures, traffic] = [useInspectorStore(), useCaptureStore(), useTrafficStore()];
const [work, device] = [useProjectStore(), useDeviceStore()];

const SOURCES = [
  { id: 'scene', label: 'This scene', icon: Layers },
  { id: 'live', label: 'Live traffic', icon: ArrowLeftRight },
  { id: 'capture', label: 'Capture', icon: FileDigit },
  { id: 'listen', label: 'Listen on a port', icon: Ear },
] as const;
const FORMATS = [
  { value: 'binary', label: 'Bytes' },
  { value: 'hex', label: 'Hex' },
] as const;
const moduleOptions = modules.map(({ spec }) => ({ value: spec.id, label: spec.model }));
/** Only hex can fail to be read. */
const format = computed({
  get: () => captures.capture?.format ?? 'hex',
  set: (chosen) => captures.readAs(chosen),
});
</script>

<template>
  <UiSection title="Source" list>
    <template #actions>
      <ActionButton id="inspector.paste" />
      <ActionButton id="inspector.open" />
    </template>
    <RadioGroupRoot v-model="inspector.source" aria-label="Source">
      <RadioGroupItem v-for="{ id, label, icon } in SOURCES" :key="id" class="ui-row" :value="id">
        <component :is="icon" :size="15" class="muted" aria-hidden="true" />{{ t(label) }}
        <span v-if="id === 'listen' && traffic.listening" class="lamp" title="Listening" />
      </RadioGroupItem>
    </RadioGroupRoot>
    <div class="options">
      <UiField v-if="inspector.source === 'scene'" label="Wire" stacked>
        <UiSelect v-model="inspector.sceneWireId" label="Wire" :options="wireOptions(work.module)" />
      </UiField>
      <p v-else-if="inspector.source === 'live'" class="muted">To and from: {{ device.label }}</p>
      <ListenForm v-else-if="inspector.source === 'listen'" :modules="moduleOptions" />
      <template v-else-if="captures.file">
        <p class="truncate" :title="captures.file.name">{{ captures.file.name }}</p>
        <UiField label="Module" stacked>
          <UiSelect v-model="captures.moduleId" label="Module" :options="moduleOptions" />
        </UiField>
        <UiField label="Wire" stacked>
          <UiSelect v-model="captures.wireId" label="Wire" :options="wireOptions(captures.module)" />
        </UiField>
        <UiField
          label="Read as"
          stacked
          :hint="captures.capture?.doubt ? 'This file makes sense both ways.' : ''"
        >
          <UiSegmented v-model="format" label="Read as" :options="FORMATS" />
        </UiField>
      </template>
      <p v-if="inspector.count > 0" class="muted">
        {{ counted(inspector.size.bytes, 'byte') }} to the module
      </p>
    </div>
  </UiSection>
</template>

<style scoped>
.options {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
  padding: var(--space-3) var(--space-2) var(--space-1);
}
.lamp {
  width: 8px;
  height: 8px;
  margin-left: auto;
  border-radius: 50%;
  background: var(--color-success);
}
</style>
