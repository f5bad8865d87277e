<script setup lang="ts">
import { FILTER_GLASSES, renderGlow } from '@vfd-studio/design/draw';
import { msg } from '@vfd-studio/protocol';
import { Camera, ImageDown, Info, MonitorPlay, Power } from 'lucide-vue-next';
import { computed } from 'vue';
import { ActionButton, useActions } from '../actions/index.ts';
import { t } from '../language/index.ts';
import { useProjectStore } from '../stores/project.ts';
import { UiButton, UiSelect, UiTooltip } from '../ui/index.ts';
import GlowDisplay from './GlowDisplay.vue';
import { sizeInWords } from './module-facts.ts';
import { savePng } from './save-picture.ts';
import { usePreviewStore } from './store.ts';
import { useVirtualDisplayStore } from './virtual-display.ts';

const work = useProjectStore();
const preview = usePreviewStore();
const virtual = useVirtualDisplayStore();
const glass = computed(() => preview.glass);
const filters = FILTER_GLASSES.map(({ id, label }) => ({ value: id, label }));

function saveGlow(): Promise<void> {
  const { picture, spec, brightness } = glass.value;
  const image = renderGlow(picture, spec, { brightness, filter: preview.filter });
  return savePng(image, `${work.project.name} glowing`);
}

const entry = { menu: 'File', group: 'preview' } as const;
const onVirtual = { menu: 'Device', group: 'virtual', enabled: () => virtual.connected } as const;
useActions([
  {
    ...entry,
    id: 'preview.savePlain',
    label: msg`Save preview as PNG`,
    icon: ImageDown,
    run: () => savePng(glass.value.picture, work.project.name),
  },
  { ...entry, id: 'preview.saveGlow', label: msg`Save glowing preview`, icon: Camera, run: saveGlow },
  {
    ...onVirtual,
    id: 'preview.watchVirtual',
    label: msg`Watch the virtual display`,
    icon: MonitorPlay,
    shortcut: 'F6',
    checked: () => virtual.watching,
    run: () => (virtual.watching = !virtual.watching),
  },
  {
    ...onVirtual,
    id: 'preview.powerCycle',
    label: msg`Power cycle`,
    icon: Power,
    shortcut: 'Shift+F6',
    run: virtual.powerCycle,
  },
]);
</script>

<template>
  <section class="preview-pane" :class="{ watching: virtual.watching }" :aria-label="t`Preview`">
    <header>
      <h2>{{ virtual.watching ? t`Virtual display` : t`Preview` }}</h2>
      <template v-if="virtual.watching">
        <UiButton @click="virtual.watching = false">{{ t`Back to the preview` }}</UiButton>
        <span class="truncate" :title="t`It shows only what it was sent.`">{{
          t`It shows only what it was sent.`
        }}</span>
      </template>
      <span v-else class="muted truncate">
        {{ glass.spec.maker }} {{ glass.spec.model }} · {{ sizeInWords(glass.spec) }}
        <template v-if="glass.brightness < 1">
          {{ t`· ${Math.round(glass.brightness * 100)}% bright` }}</template
        >
      </span>
      <UiTooltip
        v-if="glass.showsStandIns"
        :text="
          t`The module draws this text from its own ROM. Places and sizes are right here, but the shapes will differ. Send text as pixels for an exact preview.`
        "
      >
        <span class="stand-ins" tabindex="0"
          ><Info :size="13" aria-hidden="true" />{{ t`Glyphs are stand-ins` }}</span
        >
      </UiTooltip>
      <div class="filter">
        <UiSelect v-model="preview.filter" :label="t`Filter glass`" :options="filters" />
      </div>
      <ActionButton id="preview.watchVirtual" />
      <ActionButton id="preview.powerCycle" />
      <ActionButton id="preview.savePlain" />
      <ActionButton id="preview.saveGlow" />
    </header>
    <div class="bezel">
      <GlowDisplay
        role="img"
        :aria-label="t`What the display shows`"
        :picture="glass.picture"
        :spec="glass.spec"
        :brightness="glass.brightness"
        :marked="glass.marked"
        :filter="preview.filter"
      />
    </div>
  </section>
</template>

<style scoped>
.preview-pane {
  display: grid;
  grid-template: var(--bar-height) minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
  background: var(--color-panel);
}
header {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: 0 var(--space-2) 0 var(--space-3);
}
h2 {
  font-weight: var(--weight-strong);
  white-space: nowrap;
}
.stand-ins {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  color: var(--color-warning);
  white-space: nowrap;
}
.filter {
  flex: none;
  width: 104px;
  margin-left: auto;
}
.bezel {
  position: relative;
}
/* The edge of the glass, and the room's light on it. */
.bezel::after {
  content: '';
  position: absolute;
  inset: 0;
  background: linear-gradient(172deg, rgb(255 255 255 / 4%), rgb(255 255 255 / 1%) 42%, transparent 42.3%);
  box-shadow:
    inset 0 1px 0 #000,
    inset 0 2px 0 rgb(255 255 255 / 5%),
    inset 0 -1px 0 rgb(255 255 255 / 4%);
  pointer-events: none;
}
.watching header {
  background: var(--color-accent-soft);
}
.watching .bezel::after {
  box-shadow: inset 0 0 0 2px var(--color-accent);
}
.filter:lang(ja) {
  width: 128px;
}
</style>
