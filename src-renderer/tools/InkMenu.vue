<script setup lang="ts">
import { LIT, PATTERNS, SOLID } from '@vfd-studio/design/raster';
import { ChevronDown } from 'lucide-vue-next';
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';
import { computed } from 'vue';
import { t } from '../language/index.ts';
import { UiTooltip } from '../ui/index.ts';
import InkSwatch from './InkSwatch.vue';
import { LEVEL_NAMES } from './tool-actions.ts';
import { useToolStore } from './tool-store.ts';

defineProps<{ levels: readonly number[] }>();
const tools = useToolStore();
const hasInk = computed(() => tools.tool.settings.includes('ink'));
const hasPattern = computed(() => tools.tool.settings.includes('pattern'));
const name = computed(() =>
  [hasInk.value && t(LEVEL_NAMES[tools.ink] ?? ''), hasPattern.value && t(tools.pattern.label)]
    .filter(Boolean)
    .join(', '),
);
</script>

<template>
  <UiTooltip v-if="hasInk || hasPattern" :text="t`Ink: ${name}`">
    <div>
      <PopoverRoot>
        <PopoverTrigger class="ui-input trigger" :aria-label="t`Ink: ${name}`">
          <InkSwatch :ink="hasInk ? tools.ink : LIT" :pattern="hasPattern ? tools.pattern : SOLID" />
          <ChevronDown :size="12" class="muted" aria-hidden="true" />
        </PopoverTrigger>
        <PopoverPortal>
          <PopoverContent class="ui-popup" align="start" :side-offset="4" :collision-padding="8">
            <div class="columns">
              <div v-if="hasInk" role="group" :aria-label="t`Level`">
                <p class="muted">{{ t`Level` }} <span>X</span></p>
                <button
                  v-for="ink in levels.toReversed()"
                  :key="ink"
                  type="button"
                  class="ui-row"
                  :aria-current="ink === tools.ink"
                  @click="tools.ink = ink"
                >
                  <InkSwatch :ink="ink" />{{ t(LEVEL_NAMES[ink] ?? '') }}
                </button>
              </div>
              <div v-if="hasPattern" role="group" :aria-label="t`Pattern`">
                <p class="muted">{{ t`Pattern` }} <span>D</span></p>
                <button
                  v-for="pattern in PATTERNS"
                  :key="pattern.id"
                  type="button"
                  class="ui-row"
                  :aria-current="pattern === tools.pattern"
                  @click="tools.pattern = pattern"
                >
                  <InkSwatch :pattern="pattern" />{{ t(pattern.label) }}
                </button>
              </div>
            </div>
          </PopoverContent>
        </PopoverPortal>
      </PopoverRoot>
    </div>
  </UiTooltip>
</template>

<style scoped>
.trigger {
  gap: var(--space-1);
  padding: 0 var(--space-1) 0 6px;
}
.columns {
  display: grid;
  grid-auto-columns: 124px;
  grid-auto-flow: column;
  gap: var(--space-1);
}
p {
  display: flex;
  justify-content: space-between;
  padding: var(--space-1) var(--space-2);
}
</style>
