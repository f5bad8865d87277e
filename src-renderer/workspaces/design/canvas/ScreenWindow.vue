<script setup lang="ts">
import { t } from '../../../language/index.ts';
</script>

<template>
  <div class="screen" data-testid="screen-window">
    <span>{{ t`Screen` }}</span>
  </div>
</template>

<style scoped>
.screen {
  outline: 1px dashed var(--color-warning);
  color: var(--color-warning);
}
span {
  position: absolute;
  bottom: 100%;
  font-size: var(--text-small);
  white-space: nowrap;
}
</style>
