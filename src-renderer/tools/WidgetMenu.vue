<script setup lang="ts">
import type { Tool } from '@vfd-studio/design/edit';
import { msg } from '@vfd-studio/protocol';
import { Gauge } from 'lucide-vue-next';
import { computed } from 'vue';
import { contextMenu } from '../actions/context-menu.ts';
import { t } from '../language/index.ts';
import { UiIconButton } from '../ui/index.ts';
import { lookOf, type KindLooks } from './tool-looks.ts';
import { useToolStore } from './tool-store.ts';

/** One button for the tools that add widgets. It wears the icon of the one in hand. */
const { tools, kinds = undefined } = defineProps<{ tools: readonly Tool[]; kinds?: KindLooks }>();
const store = useToolStore();
const isInHand = computed(() => tools.includes(store.tool));

function open({ currentTarget }: MouseEvent): void {
  const { left, bottom } = (currentTarget as HTMLElement).getBoundingClientRect();
  contextMenu.value = {
    label: msg`Widget`,
    groups: [tools.map(({ id }) => `tool.${id}`)],
    x: left,
    y: bottom,
  };
}
</script>

<template>
  <UiIconButton
    :icon="isInHand ? lookOf(store.tool, kinds).icon : Gauge"
    :label="t`Widget`"
    :pressed="isInHand"
    aria-haspopup="menu"
    @click="open"
  />
</template>
