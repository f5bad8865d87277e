<script setup lang="ts">
import type { ProductionUnit } from '@vfd-studio/api';
import { CircleCheck, CircleHelp, CircleX, Eye, MonitorDot, RotateCw, X, Zap } from 'lucide-vue-next';
import { computed } from 'vue';
import { studio } from '../host/studio.ts';
import { t } from '../language/index.ts';
import { UiButton, UiIconButton, UiMeter } from '../ui/index.ts';
import { timeLeftOf } from '../ui/quantities.ts';
import { CHECK_KEYS, useCheckStore } from './check-store.ts';
import { useFlashAgain } from './flash-again.ts';
import { useStationStore } from './station-store.ts';
import { useProductionStore } from './store.ts';
import { fieldsInWords, findingOf, isOpenCase, outcomeOf, OUTCOMES } from './wording.ts';

const ICONS = { good: CircleCheck, unsure: CircleHelp, bad: CircleX, plain: MonitorDot };

const { unit } = defineProps<{ unit: ProductionUnit }>();
const [production, station, check] = [useProductionStore(), useStationStore(), useCheckStore()];
const again = useFlashAgain();
const outcome = computed(() => outcomeOf(unit, station.checkByEye));
const look = computed(() => OUTCOMES[outcome.value]);
const place = computed(() => t(production.placeOf(unit.target)));
const finding = computed(() => findingOf(unit));
const isWaiting = computed(() => check.waiting.includes(unit));
const isFlashing = computed(() => unit.status === 'flashing');
const replaced = computed(() => !isFlashing.value && production.isReplaced(unit));
const details = computed(() =>
  [
    replaced.value && t`An earlier unit`,
    fieldsInWords(unit.fields),
    unit.attempt > 1 && t`attempt ${unit.attempt}`,
  ]
    .filter(Boolean)
    .join(' · '),
);
</script>

<template>
  <li class="unit" :class="[look.tone, { replaced }]" :aria-label="place">
    <p class="outcome">
      <component :is="isFlashing ? Zap : ICONS[look.tone]" :size="28" aria-hidden="true" />
      {{ t(look.word) }}
    </p>
    <div class="words">
      <p class="strong">{{ place }}</p>
      <p class="muted">{{ details }}</p>
    </div>
    <div v-if="isFlashing" class="progress">
      <span class="truncate">{{ t(unit.progress?.label) ?? t`Connecting` }}</span>
      <span class="muted">{{ timeLeftOf(unit.progress) }}</span>
      <UiMeter
        class="bar"
        role="progressbar"
        :label="t`Flashing ${place}`"
        :value="unit.progress?.sentBytes ?? 0"
        :max="unit.progress?.totalBytes ?? 1"
      />
    </div>
    <div v-else class="words finding">
      <p class="strong">{{ t(finding[0]) }}</p>
      <p class="muted">{{ t(finding[1]) }}</p>
    </div>
    <div class="buttons">
      <UiButton v-if="isFlashing" @click="studio.cancelUnit(unit.id)">{{ t`Cancel` }}</UiButton>
      <UiButton v-if="isWaiting && check.unit !== unit" :icon="Eye" @click="check.turn = unit.id">{{
        t`Check`
      }}</UiButton>
      <template v-if="isOpenCase(outcome)">
        <UiButton
          :variant="look.tone === 'bad' ? 'primary' : 'secondary'"
          :icon="RotateCw"
          @click="again.fromList(unit)"
          >{{ t`Flash again`
          }}<template v-if="check.lastRejected === unit"> ({{ CHECK_KEYS.again }})</template></UiButton
        >
        <UiIconButton :icon="X" :label="t`Take off the list`" @click="studio.clearUnits([unit.id])" />
      </template>
    </div>
  </li>
</template>

<style scoped>
.unit {
  --tone: var(--color-accent);
  --control-height: 34px;
  display: grid;
  grid-template-columns: 250px minmax(0, 2fr) minmax(0, 4fr) 184px;
  align-items: center;
  gap: var(--space-4);
  padding-right: var(--space-4);
  border: 1px solid var(--color-border);
  border-radius: var(--radius-large);
  background: var(--color-panel);
}
.good {
  --tone: var(--color-success);
}
.unsure {
  --tone: var(--color-warning);
}
.bad {
  --tone: var(--color-danger);
}
.outcome {
  display: flex;
  align-items: center;
  align-self: stretch;
  gap: var(--space-3);
  min-height: 60px;
  padding-left: var(--space-4);
  border-radius: calc(var(--radius-large) - 1px) 0 0 calc(var(--radius-large) - 1px);
  color: var(--tone);
  font-size: 19px;
  font-weight: var(--weight-strong);
}
/* Only the unit that is on a port now has a solid result, so an old one is not taken for it. */
.unit:not(.plain, .replaced) .outcome {
  background: var(--tone);
  color: var(--color-panel);
}
.words {
  padding: var(--space-2) 0;
  overflow-wrap: anywhere;
  user-select: text;
}
.progress {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 6px;
  font-variant-numeric: tabular-nums;
}
.progress > .bar {
  grid-column: 1 / -1;
  width: 100%;
  height: 8px;
  border-radius: 4px;
}
.buttons {
  display: flex;
  align-items: center;
  justify-content: end;
  gap: var(--space-1);
}
/* Beside the picture that is being checked. */
@container (width < 800px) {
  .unit {
    --control-height: 28px;
    grid-template-columns: minmax(0, 1fr);
    gap: 0;
    padding: 0;
  }
  .outcome {
    min-height: 36px;
    padding-left: var(--space-3);
    border-radius: calc(var(--radius-large) - 1px) calc(var(--radius-large) - 1px) 0 0;
    font-size: var(--text-large);
  }
  .outcome > svg {
    width: 20px;
  }
  .unit > div {
    padding: 0 var(--space-3) var(--space-2);
  }
  .unit > .outcome + div {
    padding-top: var(--space-2);
  }
  .unit:not(.bad) > .finding,
  .buttons:not(:has(button)) {
    display: none;
  }
}
</style>
