<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { Keyboard } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { actions, menus, shortcutsOf, useActionGroup } from '../actions/registry.ts';
import { useFlashViewStore } from '../flash/view.ts';
import { t } from '../language/index.ts';
import { UiDialog } from '../ui/index.ts';
import { formatShortcut } from '../ui/shortcuts.ts';

const flashView = useFlashViewStore();
const isOpen = ref(false);

function keysOf(actionId: string): string[] {
  const action = actions.get(actionId);
  return action ? shortcutsOf(action).map((keys) => formatShortcut(keys)) : [];
}

const sections = computed(() =>
  menus.value
    .map(({ label, groups }) => ({ label, entries: groups.flat().filter(({ shortcut }) => shortcut) }))
    .filter(({ entries }) => entries.length > 0),
);

useActionGroup('Help', 'help', [
  {
    id: 'help.shortcuts',
    label: msg`Keyboard shortcuts`,
    icon: Keyboard,
    shortcut: '?',
    run: () => (isOpen.value = true),
  },
]);
</script>

<template>
  <UiDialog
    v-model:open="isOpen"
    help="window.md"
    :title="t`Keyboard shortcuts`"
    :description="
      flashView.isOpen
        ? ''
        : t`Each workspace has its own. Grey ones do not apply just now. ${formatShortcut('Shift+F10')} opens the menu of a scene, item, glyph or frame.`
    "
    wide
  >
    <div class="sheet" role="group" :aria-label="t`Shortcuts by menu`" tabindex="0">
      <div class="columns">
        <section v-for="{ label, entries } in sections" :key="label">
          <h3>{{ label }}</h3>
          <ul>
            <li v-for="entry in entries" :key="entry.actionId" :class="{ muted: !entry.enabled }">
              <span class="name">{{ entry.label }}</span>
              <kbd v-for="keys in keysOf(entry.actionId)" :key="keys" class="ui-key">{{ keys }}</kbd>
            </li>
          </ul>
        </section>
      </div>
    </div>
  </UiDialog>
</template>

<style scoped>
.sheet {
  max-height: 600px;
  margin-inline: calc(-1 * var(--space-2));
  padding: var(--space-2);
  overflow-y: auto;
  border-radius: var(--radius);
}
.sheet:focus-visible {
  outline: 1px solid var(--color-border-strong);
}
.columns {
  columns: 240px;
  column-gap: var(--space-5);
}
section {
  padding-bottom: var(--space-4);
  break-inside: avoid;
}
h3 {
  margin-bottom: var(--space-1);
  padding-bottom: var(--space-1);
  border-bottom: 1px solid var(--color-border);
  font-weight: var(--weight-strong);
}
li {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  min-height: 24px;
}
.name {
  flex: 1;
}
</style>
