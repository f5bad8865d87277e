<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiSection, UiSelect } from '../../../ui/index.ts';
import { useDisplayActions } from './actions.ts';
import ControlButton from './ControlButton.vue';
import { useControlsStore } from './store.ts';
import StoredControls from './StoredControls.vue';
import { useExpectedPicture } from './use-expected-picture.ts';

const [work, tester] = [useProjectStore(), useControlsStore()];
const controls = computed(() => tester.kit.controls);
const { percent, firmware } = useDisplayActions();
const levels = computed(() => work.spec.brightness.map((value) => ({ value, label: `${value}%` })).reverse());
const held = computed(() => tester.powerHeldSeconds > 0);

const powerHint = computed(() => {
  const { on } = tester.power;
  const interval = (controls.value.power?.intervalMs ?? 0) / 1000;
  const wait = held.value
    ? msg`It can switch again in ${tester.powerHeldSeconds} s.`
    : msg`It needs ${interval} s between switchings.`;
  return on === undefined ? wait : msg`${on ? msg`Switched on.` : msg`Switched off.`} ${wait}`;
});

useExpectedPicture(() => tester.shown);
</script>

<template>
  <div class="device-controls-panel">
    <UiSection class="ui-card" :title="t`Display`">
      <UiField :label="t`Brightness`">
        <UiSelect v-model="percent" class="grow" :label="t`Brightness`" :options="levels" />
        <ControlButton id="controls.brightness" short>{{ t`Set` }}</ControlButton>
      </UiField>
      <UiField v-if="controls.power" :label="t`Power`" :hint="t(powerHint)">
        <ControlButton id="controls.on" class="grow" short>{{ t`On` }}</ControlButton>
        <ControlButton id="controls.off" class="grow" short>{{ t`Off` }}</ControlButton>
      </UiField>
      <UiField v-if="controls.setClock" :label="t`Clock`">
        <ControlButton id="controls.clock" class="grow">{{ t`Set to computer's time` }}</ControlButton>
      </UiField>
      <UiField v-if="work.module.identification" :label="t`Firmware`">
        <output class="grow" :aria-label="t`Firmware ID`">{{ t(firmware) ?? t`Unknown` }}</output>
        <ControlButton id="controls.firmware" short>{{ t`Read` }}</ControlButton>
      </UiField>
      <UiField v-if="controls.reset" :label="t`Module`">
        <ControlButton id="controls.reset" class="grow">{{ t`Reset` }}</ControlButton>
      </UiField>
      <p v-if="controls.macro" class="muted note">{{ t`Each of these stops a running macro first.` }}</p>
    </UiSection>
    <StoredControls />
  </div>
</template>

<style scoped>
.device-controls-panel {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(280px, 1fr));
  align-items: start;
  gap: var(--space-4);
  max-width: 800px;
  padding: var(--space-4);
}
.device-controls-panel > .ui-section {
  gap: 0;
}
:deep(.grow) {
  flex: 1;
  min-width: 0;
}
.note {
  font-size: var(--text-small);
}
</style>
