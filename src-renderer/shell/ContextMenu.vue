<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { DropdownMenuContent, DropdownMenuPortal, DropdownMenuRoot, DropdownMenuTrigger } from 'reka-ui';
import { ref, watch } from 'vue';
import { askFocusedForMenu, contextMenu } from '../actions/context-menu.ts';
import { entriesOf, runAction } from '../actions/registry.ts';
import { t } from '../language/index.ts';
import { useInertBehind } from '../ui/inert-behind.ts';
import { matchesShortcut } from '../ui/shortcuts.ts';
import MenuGroups from './MenuGroups.vue';

const isOpen = ref(false);
const chosen = ref<string>();
let opener: Element | null = null;
useInertBehind(isOpen);

watch(contextMenu, () => {
  opener = document.activeElement;
  isOpen.value = true;
});

useEventListener(window, 'keydown', (event) => {
  if (!matchesShortcut('Shift+F10', event)) return;
  const before = contextMenu.value;
  askFocusedForMenu();
  if (contextMenu.value !== before) event.preventDefault();
});

/** The focus goes back first, so that the action may take it from there. */
function finish(event: Event): void {
  event.preventDefault();
  if (opener instanceof HTMLElement) opener.focus();
  if (chosen.value !== undefined) void runAction(chosen.value);
  chosen.value = undefined;
}
</script>

<template>
  <DropdownMenuRoot v-if="contextMenu" v-model:open="isOpen">
    <DropdownMenuTrigger as-child>
      <span
        class="anchor"
        aria-hidden="true"
        :aria-label="t(contextMenu.label)"
        :style="{ left: `${contextMenu.x}px`, top: `${contextMenu.y}px` }"
      />
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="ui-popup menu"
        side="right"
        align="start"
        :side-offset="2"
        :collision-padding="8"
        @close-auto-focus="finish"
        @contextmenu.prevent
      >
        <MenuGroups :groups="contextMenu.groups.map(entriesOf)" @choose="chosen = $event" />
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style scoped>
.anchor {
  position: fixed;
}
</style>
