<script setup lang="ts">
import type { Menu } from '@vfd-studio/api';
import { Check } from 'lucide-vue-next';
import { DropdownMenuItem, DropdownMenuSeparator } from 'reka-ui';
import { formatShortcut } from '../ui/shortcuts.ts';

defineProps<{ groups: Menu['groups'] }>();
const emit = defineEmits<{ choose: [actionId: string] }>();
</script>

<template>
  <template v-for="(group, index) in groups" :key="index">
    <DropdownMenuSeparator v-if="index > 0" class="ui-separator" />
    <DropdownMenuItem
      v-for="item in group"
      :key="item.actionId"
      as-child
      :disabled="!item.enabled"
      @select="emit('choose', item.actionId)"
    >
      <div
        class="ui-option"
        :role="item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'"
        :aria-checked="item.checked"
      >
        <Check v-if="item.checked" class="ui-option-mark" :size="14" aria-hidden="true" />
        {{ item.label }}
        <span v-if="item.shortcut" class="muted" aria-hidden="true">{{ formatShortcut(item.shortcut) }}</span>
      </div>
    </DropdownMenuItem>
  </template>
</template>
