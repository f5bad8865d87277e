<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { BookOpen } from 'lucide-vue-next';
import { shallowRef, type Component } from 'vue';
import { useActionGroup } from '../actions/registry.ts';

const shown = shallowRef<{ dialog: Component; start: string }>();

/** A view or dialog names its page of `docs` in `data-help`. The last in the document is the one in front. */
async function open(): Promise<void> {
  const start = [...document.querySelectorAll<HTMLElement>('[data-help]')].at(-1)?.dataset.help ?? 'tour.md';
  const { default: dialog } = await import('./ManualDialog.vue');
  shown.value ??= { dialog, start };
}

useActionGroup('Help', 'help', [
  { id: 'help.manual', label: msg`Manual`, icon: BookOpen, shortcut: 'F1', inDialogs: true, run: open },
]);
</script>

<template>
  <component :is="shown.dialog" v-if="shown" :start="shown.start" @close="shown = undefined" />
</template>
