<script setup lang="ts">
import { formatCode, type UserCharacter } from '@vfd-studio/design/compile';
import { Plus } from 'lucide-vue-next';
import { t } from '../../../language/index.ts';
import { useSlotStore } from './store.ts';

const slots = useSlotStore();

const pathOf = ({ glyph: { width, dots } }: UserCharacter): string =>
  Array.from(dots, (dot, at) => (dot ? `M${at % width} ${Math.floor(at / width)}h1v1h-1z` : '')).join('');

const nameOf = ({ code, character, assignment }: UserCharacter): string =>
  assignment
    ? t`${formatCode(code)}: ${character ?? t`dots`}, fixed`
    : t`${formatCode(code)}: ${character ?? t`dots`}, automatic`;
</script>

<template>
  <div class="slots" role="group" :aria-label="t`Slots`">
    <template v-for="(slot, at) in slots.slots" :key="at">
      <button
        v-if="slot"
        type="button"
        class="slot"
        :class="{ automatic: !slot.assignment }"
        :aria-label="nameOf(slot)"
        :aria-pressed="slot === slots.chosen"
        @click="slots.chosenCode = slot.code"
      >
        <svg :viewBox="`0 0 ${slot.glyph.width} ${slot.glyph.height}`" aria-hidden="true">
          <path :d="pathOf(slot)" />
        </svg>
      </button>
      <button
        v-else
        type="button"
        class="slot free"
        :aria-label="t`Draw a glyph in slot ${at + 1}`"
        @click="slots.startGlyphIn(at)"
      >
        <Plus :size="14" aria-hidden="true" />
      </button>
    </template>
  </div>
</template>

<style scoped>
.slots {
  display: grid;
  grid-template-columns: repeat(8, minmax(0, 1fr));
  gap: 2px;
}
.slot {
  display: grid;
  place-items: center;
  height: 32px;
  padding: 0 2px;
  border: 1px solid var(--color-border-strong);
  border-radius: var(--radius);
  background: var(--color-control);
  color: var(--color-text);
}
.automatic {
  border-style: dashed;
  color: var(--color-text-muted);
}
.free {
  border-color: var(--color-border);
  background: none;
}
.free:not(:hover, :focus-visible) svg {
  visibility: hidden;
}
[aria-pressed='true'] {
  border-color: var(--color-accent);
  background: var(--color-accent-soft);
}
svg {
  max-width: 100%;
  height: 16px;
  fill: currentColor;
}
</style>
