<script setup lang="ts">
import { computed, toValue } from 'vue';
import { t } from '../language/index.ts';
import { UiButton, UiIconButton, UiTooltip } from '../ui/index.ts';
import { actions, isEnabled, runAction, shortcutsOf } from './registry.ts';

defineOptions({ inheritAttrs: false });
/** An icon alone, unless `variant` asks for a button with words. */
const { id, side = 'bottom' } = defineProps<{
  id: string;
  variant?: 'primary' | 'secondary' | 'ghost';
  side?: 'top' | 'right' | 'bottom' | 'left';
}>();
const action = computed(() => actions.get(id));
// Apart, so that an edit renders the button again only when it looks different.
const label = computed(() => t(toValue(action.value?.label) ?? ''));
const pressed = computed(() => toValue(action.value?.checked));
const disabled = computed(() => !action.value || !isEnabled(action.value));
</script>

<template>
  <UiIconButton
    v-if="action?.icon && !variant"
    v-bind="$attrs"
    :icon="action.icon"
    :label="label"
    :shortcut="shortcutsOf(action)[0]"
    :pressed="pressed"
    :disabled="disabled"
    :side="side"
    @click="runAction(id)"
  />
  <UiTooltip v-else-if="action" :text="label" :shortcut="shortcutsOf(action)[0]" :side="side">
    <UiButton
      v-bind="$attrs"
      :variant="variant"
      :icon="action.icon"
      :disabled="disabled"
      @click="runAction(id)"
    >
      <slot>{{ label }}</slot>
    </UiButton>
  </UiTooltip>
</template>
