<script setup lang="ts">
import { arrayToImage, presetsOf, type ArrayShape } from '@vfd-studio/design/edit';
import { computed } from 'vue';
import { t } from '../../language/index.ts';
import { resized } from '../../ui/sharp-dots.ts';
import { useImportSession } from './prompt.ts';
import { attempt } from './session.ts';

const SHOWN = 5;

const { array, spec } = useImportSession();

/** The likeliest readings, each with its first frame. */
const candidates = computed(() => {
  const chosen = array?.chosen;
  if (!chosen || array.readings.length < 2) return [];
  return array.readings.slice(0, SHOWN).flatMap((shape) => {
    const image = attempt(() => arrayToImage(chosen, shape, 1).image).value;
    const name = t(presetsOf(shape.layout)[0]?.label ?? '');
    const label = chosen.size ? name : `${shape.size.width} × ${shape.size.height} · ${name}`;
    const paint = (canvas: unknown): void => {
      if (!image?.frames[0] || !(canvas instanceof HTMLCanvasElement)) return;
      const tint = [...spec.glass.phosphor, 255];
      const pixels = Uint8ClampedArray.from(
        image.frames[0].rgba,
        (level, at) => (level * (tint[at % 4] ?? 0)) / 255,
      );
      resized(canvas, image)?.putImageData(new ImageData(pixels, image.width), 0, 0);
    };
    return image ? [{ shape, label, paint }] : [];
  });
});

const keyOf = ({ size, layout }: ArrayShape): string =>
  `${size.width} ${size.height} ${presetsOf(layout)[0]?.id}`;
</script>

<template>
  <div v-if="array && candidates.length > 1" class="readings" role="group" :aria-label="t`Possible readings`">
    <p class="muted">{{ t`The source leaves the layout open. Click the picture that looks right.` }}</p>
    <button
      v-for="{ shape, label, paint } in candidates"
      :key="keyOf(shape)"
      type="button"
      :title="label"
      :aria-pressed="keyOf(shape) === keyOf(array.shape)"
      @click="array.shape = { ...shape, layout: { ...shape.layout, inverted: array.shape.layout.inverted } }"
    >
      <canvas :ref="paint" />
      <span>{{ label }}</span>
    </button>
  </div>
</template>

<style scoped>
.readings {
  display: grid;
  flex: none;
  grid-template-columns: repeat(5, minmax(0, 1fr));
  gap: var(--space-1) var(--space-2);
}
p {
  grid-column: 1 / -1;
}
button {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
  padding: var(--space-1);
  border: 1px solid var(--color-border);
  border-radius: var(--radius);
  background: none;
  color: var(--color-text);
  font: inherit;
  font-size: var(--text-small);
  cursor: pointer;
}
button:hover {
  background: var(--color-hover);
}
button[aria-pressed='true'] {
  border-color: var(--color-accent);
  background: var(--color-accent-soft);
}
canvas {
  box-sizing: border-box;
  width: 100%;
  height: 56px;
  padding: 4px;
  border-radius: 3px;
  background: #000;
  object-fit: contain;
  image-rendering: pixelated;
}
span {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
