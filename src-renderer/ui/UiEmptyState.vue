<script setup lang="ts">
import type { Component } from 'vue';

const { text = '' } = defineProps<{ title: string; text?: string; icon?: Component }>();
</script>

<template>
  <div class="ui-empty-state">
    <component :is="icon" v-if="icon" :size="22" class="muted" aria-hidden="true" />
    <p class="medium">{{ title }}</p>
    <p v-if="text" class="muted">{{ text }}</p>
    <slot />
  </div>
</template>

<style scoped>
.ui-empty-state {
  display: flex;
  flex-direction: column;
  align-items: center;
  gap: 6px;
  padding: var(--space-5) var(--space-4);
  text-align: center;
  text-wrap: balance;
}
</style>
