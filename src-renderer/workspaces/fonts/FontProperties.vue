<script setup lang="ts">
import { makeFixed, makeProportional, setCellWidth, setFontHeight } from '@vfd-studio/design/edit';
import { MAX_GLYPH } from '@vfd-studio/design/model';
import { counted } from '../../ui/quantities.ts';
import { UiEmptyState, UiField, UiNumberField, UiSection, UiSegmented } from '../../ui/index.ts';
import GlyphProperties from './GlyphProperties.vue';
import { withBaseline } from './metrics.ts';
import SampleText from './SampleText.vue';
import { useFontStore } from './store.ts';

const SPACINGS = [
  { value: 'fixed', label: 'Fixed' },
  { value: 'proportional', label: 'Proportional' },
];
const fonts = useFontStore();
</script>

<template>
  <template v-if="fonts.font">
    <SampleText :font="fonts.font" />
    <UiSection title="Font">
      <template #actions>
        <span class="muted">{{ counted(fonts.characters.length, 'glyph') }}</span>
      </template>
      <UiSegmented
        label="Spacing"
        :options="SPACINGS"
        :model-value="fonts.font.width ? 'fixed' : 'proportional'"
        @update:model-value="
          fonts.editFont(`Make font ${$event}`, $event === 'fixed' ? makeFixed : makeProportional)
        "
      />
      <UiField v-if="fonts.font.width" label="Width">
        <UiNumberField
          label="Cell width"
          unit="dots"
          :min="1"
          :max="MAX_GLYPH.width"
          :model-value="fonts.font.width"
          @update:model-value="fonts.editFont('Change cell width', (font) => setCellWidth(font, $event))"
        />
      </UiField>
      <UiField label="Height">
        <UiNumberField
          label="Font height"
          unit="dots"
          :min="1"
          :max="MAX_GLYPH.height"
          :model-value="fonts.font.height"
          @update:model-value="fonts.editFont('Change font height', (font) => setFontHeight(font, $event))"
        />
      </UiField>
      <UiField label="Baseline">
        <UiNumberField
          label="Baseline"
          unit="from top"
          :min="0"
          :max="fonts.font.height"
          :model-value="fonts.font.baseline"
          @update:model-value="fonts.editFont('Change baseline', (font) => withBaseline(font, $event))"
        />
      </UiField>
    </UiSection>
    <GlyphProperties v-if="fonts.character" :font="fonts.font" :character="fonts.character" />
  </template>
  <UiEmptyState v-else title="No font" text="Add a font to set its size and try it on the display." />
</template>
