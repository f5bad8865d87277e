<script setup lang="ts">
import type { LogEntry } from '@vfd-studio/api';
import { msg } from '@vfd-studio/protocol';
import { ScrollText } from 'lucide-vue-next';
import { computed, shallowRef, watch } from 'vue';
import { studio } from '../host/studio.ts';
import { locale, t } from '../language/index.ts';
import { UiEmptyState } from '../ui/index.ts';
import { formatNumber } from '../ui/quantities.ts';
import { useProductionStore } from './store.ts';
import { fieldsInWords, OUTCOMES } from './wording.ts';

const MOST_SHOWN = 200;
const CHECKSUM_DIGITS = 12;
const COLUMNS = [
  msg`Time`,
  msg`Operator`,
  msg`Job`,
  msg`Checksum`,
  msg`Port`,
  msg`Firmware`,
  msg`Fields`,
  msg`Result`,
];
const localTime = computed(
  () => new Intl.DateTimeFormat(locale.value, { dateStyle: 'medium', timeStyle: 'medium' }),
);

const production = useProductionStore();
const entries = shallowRef<readonly LogEntry[]>();
const shown = computed(() => entries.value?.slice(-MOST_SHOWN).reverse() ?? []);

function timeOf({ time }: LogEntry): string {
  return Number.isNaN(Date.parse(time)) ? time : localTime.value.format(new Date(time));
}

watch(
  () => production.units.map(({ status, attempt }) => status + attempt).join(),
  async () => (entries.value = await studio.readFlashLog()),
  { immediate: true },
);
</script>

<template>
  <template v-if="entries?.length">
    <div class="sheet" tabindex="0" role="group" :aria-label="t`Log`">
      <table>
        <thead class="muted">
          <tr>
            <th v-for="column in COLUMNS" :key="column.key">{{ t(column) }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(entry, index) in shown" :key="index">
            <td class="whole">{{ timeOf(entry) }}</td>
            <td>{{ entry.operator }}</td>
            <td>{{ entry.job }}</td>
            <td class="checksum">{{ entry.checksum.slice(0, CHECKSUM_DIGITS) }}</td>
            <td>{{ entry.port }}</td>
            <td>{{ entry.firmwareId }}</td>
            <td>{{ fieldsInWords(entry.fields) }}</td>
            <td>
              <strong :class="OUTCOMES[entry.result].tone">{{ t(OUTCOMES[entry.result].word) }}</strong>
              <p v-if="entry.message" class="message muted">{{ entry.message }}</p>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p class="muted">
      <template v-if="entries.length > MOST_SHOWN">{{
        t`The newest ${MOST_SHOWN} of ${formatNumber(entries.length)} attempts; the export has them all.`
      }}</template>
      {{ t`Kept in ${production.state?.logPath ?? ''}` }}
    </p>
  </template>
  <UiEmptyState
    v-else-if="entries"
    class="ui-centred"
    :icon="ScrollText"
    :title="t`The log is empty`"
    :text="t`Every attempt is written here as it starts.`"
  />
</template>

<style scoped>
.sheet {
  overflow: auto;
  border: 1px solid var(--color-border);
  border-radius: var(--radius-large);
  background: var(--color-panel);
  user-select: text;
}
table {
  width: 100%;
  border-collapse: collapse;
}
th,
td {
  padding: 6px var(--space-3);
  text-align: left;
  vertical-align: baseline;
}
th {
  position: sticky;
  top: 0;
  background: var(--color-panel);
  font-weight: 500;
}
td {
  border-top: 1px solid var(--color-border);
}
.whole {
  white-space: nowrap;
}
.checksum {
  font-family: var(--font-mono);
}
.message {
  max-width: 320px;
}
.good {
  color: var(--color-success);
}
.unsure {
  color: var(--color-warning);
}
.bad {
  color: var(--color-danger);
}
</style>
