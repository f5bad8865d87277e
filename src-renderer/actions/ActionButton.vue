<script setup lang="ts">
import { computed, toValue } from 'vue';
import { UiButton, UiIconButton, UiTooltip } from '../ui/index.ts';
import { actions, isEnabled, runAction, shortcutsOf } from './registry.ts';

/** An icon alone, unless `variant` asks for a button with words. */
const {
  id,
  variant = undefined,
  side = 'bottom',
} = defineProps<{
  id: string;
  variant?: 'primary' | 'secondary' | 'ghost';
  side?: 'top' | 'right' | 'bottom' | 'left';
}>();
const action = computed(() => actions.get(id));
</script>

<template>
  <UiIconButton
    v-if="action?.icon && !variant"
    :icon="action.icon"
    :label="toValue(action.label)"
    :shortcut="shortcutsOf(action)[0]"
    :pressed="toValue(action.checked)"
    :disabled="!isEnabled(action)"
    :side="side"
    @click="runAction(id)"
  />
  <UiTooltip v-else-if="action" :text="toValue(action.label)" :shortcut="shortcutsOf(action)[0]" :side="side">
    <UiButton :variant="variant" :icon="action.icon" :disabled="!isEnabled(action)" @click="runAction(id)">
      <slot>{{ toValue(action.label) }}</slot>
    </UiButton>
  </UiTooltip>
</template>
