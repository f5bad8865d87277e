<script setup lang="ts">
import type { FileRef } from '@vfd-studio/api';
import { File } from 'lucide-vue-next';
import { withoutExtension } from '../host/file-names.ts';

defineProps<{ files: readonly FileRef[]; label: string; showFolders?: boolean }>();
defineEmits<{ choose: [file: FileRef] }>();
</script>

<template>
  <ul :aria-label="label">
    <li v-for="file in files" :key="file.handle">
      <button type="button" class="ui-row" @click="$emit('choose', file)">
        <File :size="14" class="muted" aria-hidden="true" />
        <span class="truncate">{{ withoutExtension(file.name) }}</span>
        <span v-if="showFolders" class="folder truncate muted">{{ file.folder }}</span>
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  max-height: 280px;
  overflow-y: auto;
}
.folder {
  flex: 1;
  text-align: right;
}
</style>
