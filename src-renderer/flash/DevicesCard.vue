<script setup lang="ts">
import { PARITY_WORDS } from '@vfd-studio/api';
import { msg } from '@vfd-studio/protocol';
import { useElementHover } from '@vueuse/core';
import { Cable, Pencil, Square, SquareCheck, X } from 'lucide-vue-next';
import { computed, nextTick, onMounted, ref, useTemplateRef } from 'vue';
import { ActionButton, useActionGroup } from '../actions/index.ts';
import { linkOf } from '../device/link-form.ts';
import { startsGroup } from '../device/target-form.ts';
import { t } from '../language/index.ts';
import { useDeviceStore } from '../stores/device.ts';
import { UiButton, UiEmptyState, UiIconButton, UiRenameField, UiTextField } from '../ui/index.ts';
import { formatNumber } from '../ui/quantities.ts';
import { useSteadyRows } from '../ui/steady-rows.ts';
import { useProductionDevicesStore } from './devices-store.ts';
import FlashCard from './FlashCard.vue';
import LinkDialog from './LinkDialog.vue';
import { useStationStore } from './station-store.ts';
import { useProductionStore } from './store.ts';

const [production, devices] = [useProductionStore(), useProductionDevicesStore()];
const typed = ref('');
const settingLink = ref(false);
const station = useStationStore();
/** The key of the row whose name is being typed. */
const naming = ref<string>();
const list = useTemplateRef('list');
const pointedAt = useElementHover(list);
const { rows, settle } = useSteadyRows(
  () => devices.choices,
  ({ key }) => key,
  pointedAt,
);

const linkInWords = computed(() => {
  const link = devices.link && linkOf(devices.link);
  if (!devices.link || !link?.serial) return link && t(link.label);
  const { baud, parity } = devices.link;
  return t`${link.label} · ${formatNumber(baud)} baud · ${PARITY_WORDS[parity]} parity`;
});

const nameOf = (path?: string): string | undefined =>
  path && station.portName(path) !== path ? station.portName(path) : undefined;

async function endNaming(key: string): Promise<void> {
  naming.value = undefined;
  await nextTick();
  if (document.activeElement !== document.body) return;
  list.value?.querySelector<HTMLElement>(`[data-key="${CSS.escape(key)}"]`)?.focus();
}

function add(): void {
  if (typed.value.trim()) devices.addPath(typed.value.trim());
  typed.value = '';
}

function remove(path: string): void {
  devices.removePath(path);
  settle();
}

useActionGroup('Device', 'settings', [
  {
    id: 'flash.link',
    label: msg`Link settings…`,
    enabled: () => production.job !== undefined,
    run: () => (settingLink.value = true),
  },
]);
onMounted(useDeviceStore().refreshPorts);
</script>

<template>
  <FlashCard :step="2" :title="t`Devices`" :done="devices.targets.length > 0">
    <template v-if="production.job" #actions>
      <ActionButton id="flash.link" variant="ghost" />
    </template>
    <UiEmptyState
      v-if="!production.job"
      class="ui-centred"
      :icon="Cable"
      :title="t`Open a job first`"
      :text="t`Its module decides which devices fit.`"
    />
    <template v-else>
      <ul ref="list">
        <li v-for="({ key, kind, label, detail, path, gone }, index) in rows" :key>
          <UiRenameField
            v-if="path && naming === key"
            :name="station.portName(path)"
            :label="t`Name of ${path}`"
            @rename="station.namePort(path, $event)"
            @done="endNaming(key)"
            @keydown.enter.prevent
          />
          <button
            v-show="naming !== key"
            :data-key="key"
            type="button"
            role="checkbox"
            class="ui-row"
            :class="{ apart: startsGroup(rows, index) }"
            :disabled="gone"
            :aria-checked="devices.ticked.has(key)"
            :aria-label="nameOf(path) ?? t(label)"
            @click="devices.toggle(key)"
          >
            <component :is="devices.ticked.has(key) ? SquareCheck : Square" :size="16" aria-hidden="true" />
            <span class="truncate ui-row-name">{{ nameOf(path) ?? t(label) }}</span>
            <span class="truncate muted">{{
              gone ? t`Unplugged` : kind === 'virtual' ? t`For practice` : t(nameOf(path) ? label : detail)
            }}</span>
          </button>
          <UiIconButton v-if="path" :icon="Pencil" :label="t`Name ${path}`" @click="naming = key" />
          <UiIconButton
            v-if="path && devices.typedPaths.includes(path)"
            :icon="X"
            :label="t`Remove ${path}`"
            @click="remove(path)"
          />
        </li>
      </ul>
      <template v-if="devices.takesSerial">
        <form @submit.prevent="add">
          <UiTextField v-model="typed" :label="t`Port path`" :placeholder="t`A port that is not listed`" />
          <UiButton type="submit" :disabled="!typed.trim()">{{ t`Add` }}</UiButton>
        </form>
        <p class="muted">{{ linkInWords }}</p>
      </template>
    </template>
    <LinkDialog v-if="settingLink" v-model:open="settingLink" />
  </FlashCard>
</template>

<style scoped>
ul {
  flex: 1;
  min-height: 0;
  overflow-y: auto;
}
li,
form {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  margin-bottom: 2px;
}
.ui-row {
  min-width: 0;
  height: 32px;
}
[aria-checked='true'] .lucide {
  color: var(--color-accent);
}
</style>
