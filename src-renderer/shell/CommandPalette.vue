<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { Check, Search } from 'lucide-vue-next';
import { computed, ref, useId, watch } from 'vue';
import { menus, runAction, useActionGroup } from '../actions/registry.ts';
import { searchCommands } from '../actions/search.ts';
import { t } from '../language/index.ts';
import { UiDialog, UiEmptyState, UiTextField } from '../ui/index.ts';
import { formatShortcut } from '../ui/shortcuts.ts';

const ACTION_ID = 'help.commands';

const id = useId();
const isOpen = ref(false);
const query = ref('');
const at = ref(0);
let chosen: string | undefined;

const found = computed(() => {
  if (!isOpen.value) return [];
  const commands = menus.value.flatMap(({ label: menu, groups }) =>
    groups.flat().map((entry) => ({ ...entry, menu })),
  );
  return searchCommands(
    commands.filter(({ enabled, actionId }) => enabled && actionId !== ACTION_ID),
    query.value,
  );
});

useActionGroup('Help', 'help', [
  {
    id: ACTION_ID,
    label: msg`Find a command…`,
    icon: Search,
    shortcut: 'Mod+K',
    run() {
      query.value = '';
      isOpen.value = true;
    },
  },
]);

watch([query, isOpen], () => moveTo(0), { flush: 'post' });

function moveTo(index: number): void {
  at.value = (index + found.value.length) % Math.max(1, found.value.length);
  document.getElementById(`${id}-${at.value}`)?.scrollIntoView({ block: 'nearest' });
}

function choose(index: number): void {
  chosen = found.value[index]?.actionId;
  if (chosen !== undefined) isOpen.value = false;
}

function onEnter(event: KeyboardEvent): void {
  if (!event.isComposing) choose(at.value);
}

/** The action runs after the dialog has given the focus back, which would otherwise take it from what the action opened. */
function runChosen(): void {
  const actionId = chosen;
  chosen = undefined;
  if (actionId !== undefined) queueMicrotask(() => void runAction(actionId));
}
</script>

<template>
  <UiDialog v-model:open="isOpen" :title="t`Find a command`" @closed="runChosen">
    <UiTextField
      v-model="query"
      :label="t`Command`"
      :placeholder="t`Type what you want to do`"
      role="combobox"
      aria-autocomplete="list"
      :aria-expanded="found.length > 0"
      :aria-controls="id"
      :aria-activedescendant="found.length > 0 ? `${id}-${at}` : undefined"
      @keydown.down.prevent="moveTo(at + 1)"
      @keydown.up.prevent="moveTo(at - 1)"
      @keydown.enter.prevent="onEnter"
    />
    <ul v-show="found.length > 0" :id class="commands" role="listbox" :aria-label="t`Commands`" tabindex="-1">
      <li
        v-for="(command, index) in found"
        :id="`${id}-${index}`"
        :key="command.actionId"
        class="ui-row"
        role="option"
        :aria-selected="index === at"
        @pointermove="at = index"
        @click="choose(index)"
      >
        <span class="menu-name muted">{{ command.menu }}</span>
        <span class="truncate">{{ command.label }}</span>
        <Check v-if="command.checked" :size="14" role="img" :aria-label="t`On`" />
        <kbd v-if="command.shortcut" class="ui-key">{{ formatShortcut(command.shortcut) }}</kbd>
      </li>
    </ul>
    <UiEmptyState
      v-if="found.length === 0"
      :title="t`No command matches`"
      :text="t`Only what can be done now, in this workspace, is listed.`"
    />
  </UiDialog>
</template>

<style scoped>
.commands {
  max-height: calc(12 * var(--control-height));
  overflow-y: auto;
}
.menu-name {
  flex: none;
  width: 64px;
}
kbd {
  margin-left: auto;
}
</style>
