<script setup lang="ts" generic="T extends string | number">
import type { Words } from '@vfd-studio/protocol';
import { Check, ChevronDown } from 'lucide-vue-next';
import {
  SelectContent,
  SelectGroup,
  SelectItem,
  SelectItemIndicator,
  SelectItemText,
  SelectLabel,
  SelectPortal,
  SelectRoot,
  SelectTrigger,
} from 'reka-ui';
import { computed, ref } from 'vue';
import { t } from '../language/index.ts';
import { useInertBehind } from './inert-behind.ts';
import { useSteadyRows } from './steady-rows.ts';

defineOptions({ inheritAttrs: false });
const props = defineProps<{
  label: string;
  /** Options of one `group` stand together under it as a heading. */
  options: readonly { value: T; label: Words; group?: Words }[];
  disabled?: boolean;
}>();
const chosen = defineModel<T>({ required: true });
const isOpen = ref(false);
useInertBehind(isOpen);
const { rows } = useSteadyRows(
  () => props.options,
  ({ value }) => value,
  isOpen,
);
const groups = computed(() => {
  const headings = rows.value.map(({ group }) => t(group ?? ''));
  return [...new Set(headings)].map((group) => ({
    group,
    members: rows.value.filter((_, at) => headings[at] === group),
  }));
});
</script>

<template>
  <SelectRoot v-model="chosen" v-model:open="isOpen" :disabled="disabled">
    <SelectTrigger class="ui-input ui-select" :aria-label="label" v-bind="$attrs">
      <span class="truncate">{{
        t(options.find((option) => option.value === chosen)?.label) ?? chosen
      }}</span>
      <ChevronDown :size="14" class="muted" aria-hidden="true" />
    </SelectTrigger>
    <SelectPortal>
      <SelectContent
        class="ui-popup ui-select-list"
        position="popper"
        :side-offset="4"
        :collision-padding="8"
      >
        <component :is="group ? SelectGroup : 'div'" v-for="{ group, members } in groups" :key="group">
          <SelectLabel v-if="group" class="ui-select-group muted">{{ group }}</SelectLabel>
          <SelectItem
            v-for="option in members"
            :key="option.value"
            :disabled="option.gone"
            class="ui-option"
            :value="option.value"
          >
            <SelectItemIndicator class="ui-option-mark"><Check :size="14" /></SelectItemIndicator>
            <SelectItemText>{{ t(option.label) }}</SelectItemText>
            <slot v-if="isOpen" name="beside" :value="option.value" />
          </SelectItem>
        </component>
      </SelectContent>
    </SelectPortal>
  </SelectRoot>
</template>

<style>
.ui-select {
  justify-content: space-between;
}
.ui-select-list {
  min-width: var(--reka-select-trigger-width);
}
.ui-select-group {
  padding: var(--space-2) var(--space-2) var(--space-1);
  font-size: var(--text-small);
}
</style>
