<script setup lang="ts">
import { CAPTURE_FORMATS, CAPTURE_READERS } from '@vfd-studio/design/output';
import { modules, msg } from '@vfd-studio/protocol';
import { ArrowLeftRight, Ear, FileDigit, Layers } from 'lucide-vue-next';
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui';
import { computed } from 'vue';
import { ActionButton } from '../../actions/index.ts';
import { t } from '../../language/index.ts';
import { useDeviceStore } from '../../stores/device.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiField, UiSection, UiSelect } from '../../ui/index.ts';
import { counted } from '../../ui/quantities.ts';
import { useCaptureStore } from './capture-store.ts';
import ListenForm from './ListenForm.vue';
import { useInspectorStore } from './store.ts';
import { useTrafficStore } from './traffic-store.ts';
import { wireOptions } from './wording.ts';

const [inspector, captures, traffic] = [useInspectorStore(), useCaptureStore(), useTrafficStore()];
const [work, device] = [useProjectStore(), useDeviceStore()];

const SOURCES = [
  { id: 'scene', label: msg`This scene`, icon: Layers },
  { id: 'live', label: msg`Live traffic`, icon: ArrowLeftRight },
  { id: 'capture', label: msg`Capture`, icon: FileDigit },
  { id: 'listen', label: msg`Listen on a port`, icon: Ear },
] as const;
const FORMATS = CAPTURE_FORMATS.map((value) => ({ value, label: CAPTURE_READERS[value].label }));
const moduleOptions = modules.map(({ spec }) => ({ value: spec.id, label: spec.model }));
const channels = computed(() => captures.capture?.channels.map((value) => ({ value, label: value })) ?? []);
</script>

<template>
  <UiSection :title="t`Source`" list>
    <template #actions>
      <ActionButton id="inspector.paste" />
      <ActionButton id="inspector.open" />
    </template>
    <RadioGroupRoot v-model="inspector.source" :aria-label="t`Source`">
      <RadioGroupItem v-for="{ id, label, icon } in SOURCES" :key="id" class="ui-row" :value="id">
        <component :is="icon" :size="15" class="muted" aria-hidden="true" />{{ t(label) }}
        <span v-if="id === 'listen' && traffic.listening" class="lamp" :title="t`Listening`" />
      </RadioGroupItem>
    </RadioGroupRoot>
    <div class="options ui-stack">
      <UiField v-if="inspector.source === 'scene'" :label="t`Wire`" stacked>
        <UiSelect v-model="inspector.sceneWireId" :label="t`Wire`" :options="wireOptions(work.module)" />
      </UiField>
      <p v-else-if="inspector.source === 'live'" class="muted">{{ t`To and from: ${device.label}` }}</p>
      <ListenForm v-else-if="inspector.source === 'listen'" :modules="moduleOptions" />
      <template v-else-if="captures.file">
        <p class="truncate" :title="t(captures.file.name)">{{ t(captures.file.name) }}</p>
        <UiField :label="t`Module`" stacked>
          <UiSelect v-model="captures.moduleId" :label="t`Module`" :options="moduleOptions" />
        </UiField>
        <UiField :label="t`Wire`" stacked>
          <UiSelect v-model="captures.wireId" :label="t`Wire`" :options="wireOptions(captures.module)" />
        </UiField>
        <UiField :label="t`Read as`" stacked>
          <UiSelect v-model="captures.format" :label="t`Read as`" :options="FORMATS" />
        </UiField>
        <UiField v-if="channels.some(({ value }) => value !== captures.channel)" :label="t`Channel`" stacked>
          <UiSelect v-model="captures.channel" :label="t`Channel`" :options="channels" />
        </UiField>
        <p
          v-for="({ message }, at) in captures.capture?.notes"
          :key="at"
          class="note text-warning"
          role="status"
        >
          {{ t(message) }}
        </p>
      </template>
      <p v-if="inspector.count > 0" class="muted">
        {{ t`${counted(inspector.size.bytes, 'byte')} to the module` }}
      </p>
    </div>
  </UiSection>
</template>

<style scoped>
.options {
  padding: var(--space-3) var(--space-2) var(--space-1);
}
.note {
  font-size: var(--text-small);
  overflow-wrap: anywhere;
}
.lamp {
  width: 8px;
  height: 8px;
  margin-left: auto;
  border-radius: 50%;
  background: var(--color-success);
}
</style>
