<script setup lang="ts">
import { MenubarContent, MenubarMenu, MenubarPortal, MenubarRoot, MenubarTrigger } from 'reka-ui';
import { menus, runAction } from '../actions/registry.ts';
import { t } from '../language/index.ts';
import { returnFocus } from './focus.ts';
import MenuGroups from './MenuGroups.vue';

let chosen: string | undefined;

/** An action runs once its menu has closed, or the menu would take the focus back from what the action opened. */
function runChosen(event: Event): void {
  if (chosen === undefined) return;
  event.preventDefault();
  returnFocus();
  void runAction(chosen);
  chosen = undefined;
}
</script>

<template>
  <MenubarRoot class="menu-bar" :aria-label="t`Menus`" @keydown.esc="returnFocus">
    <MenubarMenu v-for="menu in menus" :key="menu.label">
      <MenubarTrigger class="menu-title">{{ menu.label }}</MenubarTrigger>
      <MenubarPortal>
        <MenubarContent class="ui-popup menu" :side-offset="4" @close-auto-focus="runChosen">
          <MenuGroups :groups="menu.groups" @choose="chosen = $event" />
        </MenubarContent>
      </MenubarPortal>
    </MenubarMenu>
  </MenubarRoot>
</template>

<style>
.menu-bar {
  display: flex;
}
.menu-title {
  height: var(--control-height);
  padding: 0 var(--space-2);
  border-radius: var(--radius);
}
.menu-title:is(:hover, [data-state='open']) {
  background: var(--color-hover);
}
.ui-popup.menu {
  min-width: 220px;
}
</style>
