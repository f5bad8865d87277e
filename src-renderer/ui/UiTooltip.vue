<script setup lang="ts">
import { TooltipContent, TooltipPortal, TooltipRoot, TooltipTrigger } from 'reka-ui';
import { formatShortcut } from './shortcuts.ts';

const { side = 'bottom' } = defineProps<{
  text: string;
  shortcut?: string;
  side?: 'top' | 'right' | 'bottom' | 'left';
}>();
</script>

<template>
  <TooltipRoot>
    <TooltipTrigger as-child><slot /></TooltipTrigger>
    <TooltipPortal>
      <TooltipContent class="ui-popup ui-tooltip" :side="side" :side-offset="6" :collision-padding="8">
        {{ text }}
        <span v-if="shortcut" class="muted">{{ formatShortcut(shortcut) }}</span>
      </TooltipContent>
    </TooltipPortal>
  </TooltipRoot>
</template>
