<script setup lang="ts">
import type { GlassCare } from '@vfd-studio/design/output';
import { Plus, X } from 'lucide-vue-next';
import { t } from '../language/index.ts';
import { UiButton, UiIconButton, UiNumberField, UiSelect, UiSwitch } from '../ui/index.ts';
import { timeOfDay } from './time-of-day.ts';

type Span = NonNullable<GlassCare['dim']>[number];

const MINUTE_MS = 60_000;
const NIGHT: Span = { from: 22 * 60, to: 7 * 60, percent: 25 };
const TIMES = Array.from({ length: 48 }, (_, at) => ({ value: at * 30, label: timeOfDay(at * 30) }));
const TIMERS = [
  { key: 'shiftMs', label: () => t`Shift the picture every`, firstMs: 5 * MINUTE_MS },
  { key: 'blankAfterMs', label: () => t`Blank when idle for`, firstMs: 30 * MINUTE_MS },
] as const;

const care = defineModel<GlassCare>({ required: true });
const timesBut = (minutes: number): typeof TIMES => TIMES.filter(({ value }) => value !== minutes);

function change(part: GlassCare): void {
  care.value = { ...care.value, ...part };
}

/** With no `span`, removes the one at this place. */
function put(at: number, span?: Span): void {
  const dim = [...(care.value.dim ?? [])];
  dim.splice(at, 1, ...(span ? [span] : []));
  change({ dim: dim.length > 0 ? dim : undefined });
}
</script>

<template>
  <div v-for="{ key, label, firstMs } in TIMERS" :key="key" class="timer">
    <UiSwitch
      :model-value="care[key] !== undefined"
      :label="label()"
      show-label
      @update:model-value="change({ [key]: $event ? firstMs : undefined })"
    />
    <UiNumberField
      :model-value="(care[key] ?? firstMs) / MINUTE_MS"
      :label="label()"
      :min="1"
      :max="1440"
      :unit="t`min`"
      :disabled="care[key] === undefined"
      @update:model-value="change({ [key]: Math.round($event * MINUTE_MS) })"
    />
  </div>
  <div v-for="(span, at) in care.dim" :key="at" class="span">
    <UiSelect
      :model-value="span.from"
      :label="t`Dim from`"
      :options="timesBut(span.to)"
      @update:model-value="put(at, { ...span, from: $event })"
    />
    <span class="muted" aria-hidden="true">–</span>
    <UiSelect
      :model-value="span.to"
      :label="t`Dim until`"
      :options="timesBut(span.from)"
      @update:model-value="put(at, { ...span, to: $event })"
    />
    <UiNumberField
      :model-value="span.percent"
      :label="t`Brightness`"
      :min="0"
      :max="100"
      unit="%"
      @update:model-value="put(at, { ...span, percent: $event })"
    />
    <UiIconButton :icon="X" :label="t`Remove`" @click="put(at)" />
  </div>
  <div class="ui-line">
    <UiButton :icon="Plus" @click="put(care.dim?.length ?? 0, NIGHT)">{{ t`Dim by time of day` }}</UiButton>
    <span v-if="care.dim" class="muted">{{ t`0% is blank.` }}</span>
  </div>
</template>

<style scoped>
.timer,
.span {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 96px;
  align-items: center;
  gap: var(--space-1);
}
.span {
  grid-template-columns: minmax(0, 1fr) auto minmax(0, 1fr) 80px auto;
}
</style>
