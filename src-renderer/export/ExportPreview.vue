<script setup lang="ts">
import type { ExportedFile } from '@vfd-studio/design/output';
import { useObjectUrl } from '@vueuse/core';
import { computed, ref } from 'vue';
import { t } from '../language/index.ts';
import { previewText } from './preview-text.ts';

/** Narrower than this, a picture is enlarged, and its dots must stay sharp. */
const SHARP_BELOW = 600;

const { file, pictureType = undefined } = defineProps<{ file: ExportedFile; pictureType?: string }>();
const address = useObjectUrl(
  computed(() => (pictureType ? new Blob([file.bytes.slice()], { type: pictureType }) : undefined)),
);
const size = ref({ width: 0, height: 0 });

function measure({ target }: Event): void {
  if (target instanceof HTMLImageElement) {
    size.value = { width: target.naturalWidth, height: target.naturalHeight };
  }
}
</script>

<template>
  <figure v-if="address" class="picture">
    <img
      :src="address"
      :alt="t`The exported picture`"
      :class="{ sharp: size.width < SHARP_BELOW }"
      @load="measure"
    />
    <figcaption class="muted digits">{{ t`${size.width} × ${size.height} pixels` }}</figcaption>
  </figure>
  <pre v-else class="text" role="region" :aria-label="t`The exported file`" tabindex="0">{{
    previewText(file)
  }}</pre>
</template>

<style scoped>
.picture {
  display: grid;
  grid-template-rows: minmax(0, 1fr) auto;
  gap: var(--space-2);
  box-sizing: border-box;
  height: 100%;
  margin: 0;
  padding: var(--space-3);
  text-align: center;
}
img {
  width: 100%;
  height: 100%;
  object-fit: contain;
}
.sharp {
  image-rendering: pixelated;
}
.text {
  box-sizing: border-box;
  height: 100%;
  margin: 0;
  padding: var(--space-3);
  overflow: auto;
  font: var(--text-small) / 1.5 var(--font-mono);
  font-variant-ligatures: none;
  user-select: text;
}
</style>
