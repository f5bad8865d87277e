<script setup lang="ts">
import { X } from 'lucide-vue-next';
import {
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
} from 'reka-ui';
import { t } from '../language/index.ts';
import UiIconButton from './UiIconButton.vue';

const { description = '', help = undefined } = defineProps<{
  title: string;
  description?: string;
  wide?: boolean;
  /** Its page of the manual, as a link from `docs`. Without it, F1 opens that of the view behind. */
  help?: string;
}>();
const open = defineModel<boolean>('open', { required: true });
const emit = defineEmits<{ closed: [] }>();
</script>

<template>
  <DialogRoot v-model:open="open">
    <DialogPortal>
      <DialogOverlay class="ui-dialog-scrim" />
      <DialogContent class="ui-dialog" :class="{ wide }" :data-help="help" @close-auto-focus="emit('closed')">
        <DialogTitle class="ui-dialog-title headline">{{ title }}</DialogTitle>
        <DialogDescription v-show="description" class="muted">{{ description }}</DialogDescription>
        <slot />
        <footer v-if="$slots.footer" class="ui-dialog-footer"><slot name="footer" /></footer>
        <!-- Last, so that the focus starts on the dialog's own first control. -->
        <span class="ui-dialog-close"
          ><UiIconButton :icon="X" :label="t`Close`" @click="open = false"
        /></span>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.ui-dialog-scrim {
  position: fixed;
  inset: 0;
  z-index: var(--layer-dialog);
  background: var(--color-scrim);
}
.ui-dialog {
  position: fixed;
  top: 16vh;
  left: 50%;
  z-index: var(--layer-dialog);
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  width: min(460px, 92vw);
  max-height: 76vh;
  padding: var(--space-4);
  overflow-y: auto;
  overflow-wrap: anywhere;
  border-radius: var(--radius-large);
  outline: none;
  background: var(--color-panel);
  box-shadow: var(--shadow);
  translate: -50%;
}
.ui-dialog.wide {
  top: max(2vh, 50vh - 348px);
  width: min(880px, 94vw);
  max-height: 96vh;
}
.ui-dialog-title {
  padding-right: var(--space-5);
}
.ui-dialog-footer {
  display: flex;
  justify-content: flex-end;
  gap: var(--space-2);
  margin-top: var(--space-2);
}
.ui-dialog-close {
  position: absolute;
  top: var(--space-3);
  right: var(--space-3);
}
</style>
