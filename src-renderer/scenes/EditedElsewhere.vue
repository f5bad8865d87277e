<script setup lang="ts">
import { runAction } from '../actions/index.ts';
import { UiButton } from '../ui/index.ts';

/** Leads to the part of a scene that shows in this workspace, but is edited in another. */
defineProps<{ message: string; label: string; workspace: string }>();
</script>

<template>
  <div class="edited-elsewhere">
    <p class="muted">{{ message }}</p>
    <UiButton @click="runAction(`workspace.${workspace}`)">{{ label }}</UiButton>
  </div>
</template>

<style scoped>
.edited-elsewhere {
  display: grid;
  gap: var(--space-2);
  padding: var(--space-2);
}
p {
  font-size: var(--text-small);
}
</style>
