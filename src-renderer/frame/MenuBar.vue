<script setup lang="ts">
import { Check } from 'lucide-vue-next';
import {
  MenubarContent,
  MenubarItem,
  MenubarMenu,
  MenubarPortal,
  MenubarRoot,
  MenubarSeparator,
  MenubarTrigger,
} from 'reka-ui';
import { menus, runAction } from '../actions/registry.ts';
import { formatShortcut } from '../actions/shortcuts.ts';

let chosen: string | undefined;

/** An action runs once its menu has closed, or the menu would take the focus back from what the action opened. */
function runChosen(event: Event): void {
  if (chosen === undefined) return;
  event.preventDefault();
  void runAction(chosen);
  chosen = undefined;
}
</script>

<template>
  <MenubarRoot class="menu-bar" aria-label="Menus">
    <MenubarMenu v-for="menu in menus" :key="menu.label">
      <MenubarTrigger class="menu-title">{{ menu.label }}</MenubarTrigger>
      <MenubarPortal>
        <MenubarContent class="ui-popup menu" :side-offset="4" @close-auto-focus="runChosen">
          <template v-for="(group, index) in menu.groups" :key="index">
            <MenubarSeparator v-if="index > 0" class="ui-separator" />
            <MenubarItem
              v-for="item in group"
              :key="item.actionId"
              as-child
              :disabled="!item.enabled"
              @select="chosen = item.actionId"
            >
              <div
                class="ui-option"
                :role="item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'"
                :aria-checked="item.checked"
              >
                <Check v-if="item.checked" class="ui-option-mark" :size="14" aria-hidden="true" />
                {{ item.label }}
                <span v-if="item.shortcut" class="muted" aria-hidden="true">{{
                  formatShortcut(item.shortcut)
                }}</span>
              </div>
            </MenubarItem>
          </template>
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
