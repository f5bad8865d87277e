<script setup lang="ts">
import type { Point } from '@vfd-studio/design/raster';
import { ActionButton } from '../actions/index.ts';

/** `zoom` is a dot's width in CSS pixels. */
const { pointed = undefined } = defineProps<{ hint: string; pointed?: Point; zoom: number }>();
</script>

<template>
  <footer>
    <div class="row">
      <span class="hint muted">{{ hint }}</span>
      <span class="figure position">
        <span v-if="pointed" data-testid="pointer-position">{{ pointed.x }}, {{ pointed.y }}</span>
      </span>
      <ActionButton id="canvas.zoomOut" side="top" />
      <span class="figure zoom">{{ Math.round(zoom * 100) }}%</span>
      <ActionButton id="canvas.zoomIn" side="top" />
      <ActionButton id="canvas.fit" side="top" />
      <ActionButton id="canvas.grid" side="top" />
      <ActionButton id="canvas.blocks" side="top" />
      <ActionButton id="canvas.rulers" side="top" />
    </div>
  </footer>
</template>

<style scoped>
footer {
  grid-area: 3 / 1 / auto / -1;
  container-type: inline-size;
}
/* The height is fixed: if a longer hint changed it, the dots would move under the pointer. */
.row {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0 2px;
  padding: 0 var(--space-2) 0 var(--space-3);
}
.hint {
  display: grid;
  flex: 1;
  align-items: center;
  height: var(--bar-height);
  overflow: clip;
  line-height: 1.25;
}
.figure {
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
.position {
  min-width: 52px;
  padding-right: var(--space-1);
  text-align: right;
}
.zoom {
  width: 44px;
  text-align: center;
}
@container (width < 560px) {
  .row {
    padding-bottom: var(--space-1);
  }
  .hint {
    flex-basis: 100%;
    height: 30px;
  }
  .position {
    flex: 1;
    text-align: left;
  }
}
</style>
