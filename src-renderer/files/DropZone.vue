<script setup lang="ts">
import { looksLikeCArray } from '@vfd-studio/design/edit';
import { useEventListener } from '@vueuse/core';
import { FileLock2, ImagePlus } from 'lucide-vue-next';
import { ref } from 'vue';
import { isInPopup, isTextField } from '../actions/keyboard.ts';
import { useFlashViewStore } from '../flash/view.ts';
import { t } from '../language/index.ts';
import { UiEmptyState } from '../ui/index.ts';
import { dropTarget } from './drop-target.ts';
import { importArrayText, importFiles } from './import.ts';
import ImportDialog from './import/ImportDialog.vue';
import { importPrompt } from './import/prompt.ts';

const flashView = useFlashViewStore();
/** Each element under the pointer fires its own enter and leave. */
const depth = ref(0);

function onFileDrag(
  name: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
  act?: (files: File[]) => void,
): void {
  useEventListener(window, name, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    act?.([...event.dataTransfer.files]);
  });
}

onFileDrag('dragenter', () => depth.value++);
onFileDrag('dragover');
onFileDrag('dragleave', () => (depth.value = Math.max(0, depth.value - 1)));
onFileDrag('drop', (files) => {
  depth.value = 0;
  void importFiles(files, { target: dropTarget.value });
});

useEventListener(window, 'paste', (event) => {
  const { clipboardData: data, target } = event;
  if (flashView.isOpen || !data?.files.length || event.defaultPrevented || isInPopup(target)) return;
  if (isTextField(target)) return;
  event.preventDefault();
  void importFiles([...data.files], { target: dropTarget.value });
});

useEventListener(window, 'paste', (event) => {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (flashView.isOpen || isTextField(event.target) || isInPopup(event.target) || !looksLikeCArray(text))
    return;
  // Last, since a workspace may have its own use for an array of bytes.
  setTimeout(() => {
    if (!event.defaultPrevented) void importArrayText(text);
  });
});
</script>

<template>
  <ImportDialog v-if="importPrompt.request.value" />
  <div v-if="depth > 0" class="drop-zone">
    <UiEmptyState
      v-if="flashView.isOpen"
      class="ui-popup"
      :icon="FileLock2"
      :title="t`Drop a job or a table`"
    />
    <UiEmptyState
      v-else
      class="ui-popup"
      :icon="ImagePlus"
      :title="t(dropTarget?.title) ?? t`Drop to import`"
      :text="t`A picture becomes a drawing. A project or a job opens.`"
    />
  </div>
</template>

<style scoped>
.drop-zone {
  position: fixed;
  inset: var(--space-2);
  z-index: var(--layer-notice);
  display: grid;
  place-items: center;
  border: 2px dashed var(--color-accent);
  border-radius: var(--radius-large);
  background: var(--color-accent-soft);
  pointer-events: none;
}
</style>
