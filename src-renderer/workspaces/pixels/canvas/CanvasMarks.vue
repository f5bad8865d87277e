<script setup lang="ts">
import type { Rect, Size } from '@vfd-studio/design';
import type { CSSProperties } from 'vue';
import type { Guide } from './guides.ts';

const {
  size,
  place,
  screen = undefined,
} = defineProps<{
  size: Size;
  guides: readonly Guide[];
  screen?: Size;
  place: (area: Rect) => CSSProperties;
}>();

function line({ axis, at }: Guide): CSSProperties {
  return place(
    axis === 'x'
      ? { x: at, y: 0, width: 0, height: size.height }
      : { x: 0, y: at, width: size.width, height: 0 },
  );
}
</script>

<template>
  <div class="marks">
    <div
      v-if="screen && (screen.width < size.width || screen.height < size.height)"
      class="screen"
      data-testid="screen-window"
      :style="place({ x: 0, y: 0, width: screen.width, height: screen.height })"
    >
      <span>Screen</span>
    </div>
    <div v-for="guide in guides" :key="guide.label" class="guide" :class="guide.axis" :style="line(guide)">
      <span>{{ guide.label }}</span>
    </div>
  </div>
</template>

<style scoped>
.marks * {
  position: absolute;
  font-size: var(--text-small);
  white-space: nowrap;
}
.screen {
  outline: 1px dashed var(--color-warning);
  color: var(--color-warning);
}
.screen span {
  bottom: 100%;
}
.guide {
  box-shadow: 0 0 0 0.75px var(--color-accent);
  color: var(--color-accent);
}
.x span {
  top: 0;
  left: var(--space-1);
}
.y span {
  right: calc(100% + var(--space-1));
  translate: 0 -50%;
}
</style>
