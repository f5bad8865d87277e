<script setup lang="ts">
import { PATTERNS } from '@vfd-studio/design/raster';
import { ChevronDown } from 'lucide-vue-next';
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';
import { t } from '../language/index.ts';
import { UiTooltip } from '../ui/index.ts';
import InkSwatch from './InkSwatch.vue';
import { useToolStore } from './tool-store.ts';

const tools = useToolStore();
</script>

<template>
  <UiTooltip :text="t`Pattern: ${tools.pattern.label}`">
    <div>
      <PopoverRoot>
        <PopoverTrigger class="ui-input trigger" :aria-label="t`Pattern: ${tools.pattern.label}`">
          <InkSwatch :pattern="tools.pattern" />
          <ChevronDown :size="12" class="muted" aria-hidden="true" />
        </PopoverTrigger>
        <PopoverPortal>
          <PopoverContent class="ui-popup" align="start" :side-offset="4" :collision-padding="8">
            <div class="patterns" role="group" :aria-label="t`Pattern`">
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
.patterns {
  width: 124px;
}
p {
  display: flex;
  justify-content: space-between;
  padding: var(--space-1) var(--space-2);
}
</style>
