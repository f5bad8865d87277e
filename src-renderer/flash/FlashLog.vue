<script setup lang="ts">
import type { LogEntry } from '@vfd-studio/api';
import { msg } from '@vfd-studio/protocol';
import { refDebounced } from '@vueuse/core';
import { RotateCw, ScrollText } from 'lucide-vue-next';
import { computed, onWatcherCleanup, ref, shallowRef, watch } from 'vue';
import { studio } from '../host/studio.ts';
import { locale, t } from '../language/index.ts';
import { UiButton, UiEmptyState, UiTextField } from '../ui/index.ts';
import { useFlashAgain } from './flash-again.ts';
import { useStationStore } from './station-store.ts';
import { useProductionStore } from './store.ts';
import { fieldsInWords, isOpenCase, loggedOutcome, OUTCOMES, withPortPaths } from './wording.ts';

const MOST_SHOWN = 200;
const TYPING_PAUSE_MS = 200;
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

const [production, station, again] = [useProductionStore(), useStationStore(), useFlashAgain()];
const search = ref('');
const text = refDebounced(search, TYPING_PAUSE_MS);
/** One more than is shown, which tells whether there are older ones. */
const entries = shallowRef<readonly LogEntry[]>();
const shown = computed(() => {
  const newestFirst = entries.value?.slice(-MOST_SHOWN).reverse() ?? [];
  return newestFirst.map((entry) => {
    const outcome = loggedOutcome(entry, station.checkByEye);
    const isLatest = newestFirst.find(({ unit }) => unit === entry.unit) === entry;
    const mayRepeat = isLatest && isOpenCase(outcome) && entry.job === production.job?.name;
    return { entry, mayRepeat, ...OUTCOMES[outcome] };
  });
});

function timeOf({ time }: LogEntry): string {
  return Number.isNaN(Date.parse(time)) ? time : localTime.value.format(new Date(time));
}

watch(
  [
    text,
    () => production.units.map(({ status, attempt, verdict }) => `${status}${attempt}${verdict}`).join(),
  ],
  async () => {
    let wanted = true;
    onWatcherCleanup(() => (wanted = false));
    const found = await studio.readFlashLog({
      text: withPortPaths(text.value, station.portNames),
      limit: MOST_SHOWN + 1,
    });
    if (wanted) entries.value = found;
  },
  { immediate: true },
);
</script>

<template>
  <UiTextField
    v-model="search"
    class="search"
    type="search"
    :label="t`Search the log`"
    :placeholder="t`Search by serial, operator, job or port`"
  />
  <template v-if="entries?.length">
    <div class="sheet" tabindex="0" role="group" :aria-label="t`Log`">
      <table>
        <thead class="muted">
          <tr>
            <th v-for="column in COLUMNS" :key="column.key">{{ t(column) }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ entry, mayRepeat, word, tone }, index) in shown" :key="index">
            <td class="whole">{{ timeOf(entry) }}</td>
            <td>{{ entry.operator }}</td>
            <td>{{ entry.job }}</td>
            <td class="checksum">{{ entry.checksum.slice(0, CHECKSUM_DIGITS) }}</td>
            <td>{{ station.portName(entry.port) }}</td>
            <td>{{ entry.firmwareId }}</td>
            <td>{{ fieldsInWords(entry.fields) }}</td>
            <td>
              <strong :class="tone">{{ t(word) }}</strong>
              <UiButton v-if="mayRepeat" class="again" :icon="RotateCw" @click="again.fromLog(entry)">{{
                t`Flash again`
              }}</UiButton>
              <p v-if="entry.message" class="message muted">{{ entry.message }}</p>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p class="muted">
      <template v-if="entries.length > MOST_SHOWN">{{
        t`Only the newest ${MOST_SHOWN} attempts are shown. Search for older ones, or export them all.`
      }}</template>
      {{ t`Kept in ${production.state?.logPath ?? ''}` }}
    </p>
  </template>
  <UiEmptyState
    v-else-if="entries"
    class="ui-centred"
    :icon="ScrollText"
    :title="text ? t`Nothing in the log matches` : t`The log is empty`"
    :text="text ? t`Try fewer words.` : t`Every attempt is written here as it starts.`"
  />
  <p v-else class="muted">{{ t`Reading the log…` }}</p>
</template>

<style scoped>
.search {
  flex: none;
  max-width: 360px;
}
.again {
  margin-left: var(--space-3);
}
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
