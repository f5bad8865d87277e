<script setup lang="ts">
import { CircleAlert, Info, X } from 'lucide-vue-next';
import { t } from '../language/index.ts';
import { dismiss, notices } from '../ui/notices.ts';
import { UiIconButton } from '../ui/index.ts';
</script>

<template>
  <!-- A press on a notice must not count as a press outside an open dialog. -->
  <div class="notices" aria-live="polite" @pointerdown.stop>
    <div
      v-for="notice in notices"
      :key="notice.id"
      class="notice"
      :class="notice.kind"
      :role="notice.kind === 'error' ? 'alert' : 'status'"
    >
      <component
        :is="notice.kind === 'error' ? CircleAlert : Info"
        class="sign"
        :size="16"
        aria-hidden="true"
      />
      <div class="words">
        <p class="medium">{{ t(notice.message) }}</p>
        <p v-if="notice.detail" class="muted">{{ t(notice.detail) }}</p>
      </div>
      <UiIconButton :icon="X" :label="t`Dismiss`" @click="dismiss(notice.id)" />
    </div>
  </div>
</template>

<style scoped>
.notices {
  position: fixed;
  bottom: var(--space-6);
  left: var(--space-2);
  z-index: var(--layer-notice);
  display: grid;
  gap: var(--space-2);
  /* No wider than the rail and the project tree, so that the canvas stays free. */
  width: calc(var(--tree-width) + var(--space-5));
  pointer-events: auto;
}
.notice {
  display: flex;
  gap: var(--space-2);
  padding: 6px 6px 6px var(--space-3);
  border-radius: var(--radius-large);
  background: var(--color-raised);
  box-shadow: var(--shadow);
}
.sign {
  margin-top: 6px;
  color: var(--color-accent);
}
.error .sign {
  color: var(--color-danger);
}
.words {
  flex: 1;
  padding: 5px 0;
  overflow-wrap: anywhere;
  user-select: text;
}
</style>
