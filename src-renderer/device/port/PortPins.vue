<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { t } from '../../language/index.ts';
import { UiSegmented, UiSwitch } from '../../ui/index.ts';
import { usePortStore } from './store.ts';

const DIRECTIONS = [
  { value: 'input', label: msg`Input` },
  { value: 'output', label: msg`Output` },
];

defineProps<{ pins: readonly string[] }>();
const panel = usePortStore();
const has = (mask: number, pin: number): boolean => (mask & (1 << pin)) !== 0;
</script>

<template>
  <table>
    <thead class="muted">
      <tr>
        <th>{{ t`Pin` }}</th>
        <th>{{ t`Direction` }}</th>
        <th>{{ t`Set` }}</th>
        <th>{{ t`Last read` }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(name, pin) in pins" :key="name">
        <th scope="row">{{ name }}</th>
        <td>
          <UiSegmented
            :model-value="has(panel.inputs, pin) ? 'input' : 'output'"
            :label="t`${name} direction`"
            :options="DIRECTIONS"
            @update:model-value="panel.setInput(pin, $event === 'input')"
          />
        </td>
        <td>
          <span class="ui-line">
            <UiSwitch
              :model-value="has(panel.levels, pin)"
              :label="has(panel.inputs, pin) ? t`${name} pull-up` : t`${name} high`"
              @update:model-value="panel.setLevel(pin, $event)"
            />
            {{ has(panel.inputs, pin) ? t`Pull-up` : 'High' }}
          </span>
        </td>
        <td v-if="panel.reading.byte === undefined" class="muted">–</td>
        <td v-else-if="has(panel.reading.byte, pin)" class="text-success">High</td>
        <td v-else>Low</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}
th,
td {
  padding: 2px var(--space-4) 2px 0;
  font-weight: 500;
  text-align: left;
}
thead th:nth-child(1) {
  width: 64px;
}
thead th:nth-child(2) {
  width: 160px;
}
</style>
