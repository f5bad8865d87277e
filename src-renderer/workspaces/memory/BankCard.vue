<script setup lang="ts">
import { byteCount, hexAddress, type MemoryBank } from '@vfd-studio/design/compile';
import { drawScene } from '@vfd-studio/design/draw';
import { findScene } from '@vfd-studio/design/model';
import { mergeRuns, type PictureRun } from '@vfd-studio/design/output';
import { rasterToPicture } from '@vfd-studio/design/raster';
import { msg, unpackColumns, type Picture } from '@vfd-studio/protocol';
import { Pin } from 'lucide-vue-next';
import { computed } from 'vue';
import { ActionButton } from '../../actions/index.ts';
import { t } from '../../language/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import { counted } from '../../ui/quantities.ts';
import DotThumbnail from './DotThumbnail.vue';
import MemoryCard from './MemoryCard.vue';
import { useMemoryStore } from './store.ts';
import { percent, tint } from './tints.ts';

const { bank, runs } = defineProps<{ bank: MemoryBank; runs: readonly PictureRun[] }>();
const [work, memory] = [useProjectStore(), useMemoryStore()];

const emptyNote = computed(() => {
  if (bank.reserved) return msg`Kept for your own use. It is never erased or written.`;
  return bank.sector
    ? msg`Not used, so sending leaves it as it is.`
    : msg`Holds pictures that are pinned or scroll from here.`;
});

/** Flash is a line of bytes. Data memory is a strip as high as the screen. */
function placeOf({ first: { address, image }, bytes }: PictureRun): Record<string, string> {
  if (bank.sector) return { left: percent(address, bank.capacity), width: percent(bytes, bank.capacity) };
  const rows = work.spec.height / 8;
  return {
    left: percent(address - (address % rows), bank.capacity),
    width: percent(image.width * rows, bank.capacity),
    top: percent(address % rows, rows),
    height: percent(image.rows, rows),
  };
}

/** Only the screen's width of a long strip, which would shrink to a line. */
function thumbnailOf({ first: { image }, pictures, pictureId }: PictureRun): Picture {
  const scene = findScene(work.project, pictureId);
  // The stills of a transition mix two scenes, and name neither.
  if (scene && pictures.some(({ kind }) => kind === 'change'))
    return rasterToPicture(drawScene(work.project, scene), work.spec.levels);
  return unpackColumns(image.bytes, Math.min(image.width, work.spec.width), image.rows * 8);
}

function detailOf({ pictures, bytes }: PictureRun): string {
  const changes = pictures.filter(({ kind }) => kind === 'change').length;
  const whole = pictures.length - changes;
  const parts = [
    pictures.length > 1 && whole > 0 && counted(whole, 'frame'),
    changes > 0 && counted(changes, 'change'),
    counted(bytes, 'byte'),
  ];
  return parts.flatMap((part) => (part ? t(part) : [])).join(' · ');
}
</script>

<template>
  <MemoryCard
    :title="t(bank.title)"
    :status="bank.reserved ? t`Reserved` : t`${byteCount(bank.capacity - bank.used)} free`"
  >
    <template #actions><ActionButton v-if="bank.sector" :id="`memory.reserve.${bank.id}`" /></template>
    <div class="bar" :class="{ reserved: bank.reserved, strip: !bank.sector }" aria-hidden="true">
      <span
        v-for="run in runs"
        :key="run.key"
        :class="{ selected: memory.isSelected(run) }"
        :style="{ ...placeOf(run), '--tint': tint(memory.tintOf(run)) }"
        :title="memory.nameOf(run)"
        @click="memory.select(run)"
      />
    </div>
    <ul v-if="runs.length > 0">
      <li v-for="run in mergeRuns(runs)" :key="run.key">
        <button type="button" :aria-current="memory.isSelected(run)" @click="memory.select(run)">
          <DotThumbnail :picture="thumbnailOf(run)" />
          <span class="words">
            <span class="name">
              <span class="swatch" :style="{ '--tint': tint(memory.tintOf(run)) }" />
              <span class="truncate">{{ memory.nameOf(run) }}</span>
            </span>
            <span class="note truncate">{{ detailOf(run) }}</span>
          </span>
          <Pin v-if="run.first.kind === 'pinned'" :size="12" role="img" :aria-label="t`Pinned`" />
          <span class="address muted">{{ hexAddress(run.first.address) }}</span>
        </button>
      </li>
    </ul>
    <p v-else class="note">{{ t(emptyNote) }}</p>
  </MemoryCard>
</template>

<style scoped>
.bar span {
  position: absolute;
  top: 0;
  height: 100%;
}
.card .bar .selected {
  z-index: 1;
  box-shadow: inset 0 0 0 1.5px var(--color-text);
}
.card .bar.strip {
  height: 32px;
}
.card .bar.reserved {
  background: repeating-linear-gradient(
    135deg,
    var(--color-border-strong) 0 1px,
    var(--color-control) 1px 6px
  );
}
ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(260px, 100%), 1fr));
  max-height: 168px;
  margin: 0 calc(-1 * var(--space-1)) calc(-1 * var(--space-1));
  overflow-y: auto;
}
li button {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  width: 100%;
  padding: 2px var(--space-1);
  border-radius: var(--radius);
  text-align: left;
}
li button:hover {
  background: var(--color-hover);
}
li button[aria-current='true'] {
  background: var(--color-accent-soft);
}
.ui-dots {
  width: 68px;
  height: 28px;
}
.words {
  display: grid;
  flex: 1;
}
.name {
  display: flex;
  align-items: center;
  gap: 6px;
  min-width: 0;
}
.address {
  font: var(--text-small) var(--font-mono);
}
</style>
