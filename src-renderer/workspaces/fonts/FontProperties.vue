<script setup lang="ts">
import { makeFixed, makeProportional, setCellWidth, setFontHeight } from '@vfd-studio/design/edit';
import { MAX_GLYPH } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { t } from '../../language/index.ts';
import { UiEmptyState, UiField, UiNumberField, UiSection, UiSegmented } from '../../ui/index.ts';
import { counted } from '../../ui/quantities.ts';
import GlyphProperties from './GlyphProperties.vue';
import { withBaseline } from './metrics.ts';
import SampleText from './SampleText.vue';
import { useFontStore } from './store.ts';

const SPACINGS = [
  { value: 'fixed', label: msg`Fixed` },
  { value: 'proportional', label: msg`Proportional` },
];
const fonts = useFontStore();
</script>

<template>
  <template v-if="fonts.font">
    <SampleText :font="fonts.font" />
    <UiSection :title="t`Font`">
      <template #actions>
        <span class="muted">{{ t(counted(fonts.characters.length, 'glyph')) }}</span>
      </template>
      <UiSegmented
        :label="t`Spacing`"
        :options="SPACINGS"
        :model-value="fonts.font.width ? 'fixed' : 'proportional'"
        @update:model-value="
          $event === 'fixed'
            ? fonts.editFont(msg`Make font fixed`, makeFixed)
            : fonts.editFont(msg`Make font proportional`, makeProportional)
        "
      />
      <UiField v-if="fonts.font.width" :label="t`Width`">
        <UiNumberField
          :label="t`Cell width`"
          :unit="t`dots`"
          :min="1"
          :max="MAX_GLYPH.width"
          :model-value="fonts.font.width"
          @update:model-value="fonts.editFont(msg`Change cell width`, (font) => setCellWidth(font, $event))"
        />
      </UiField>
      <UiField :label="t`Height`">
        <UiNumberField
          :label="t`Font height`"
          :unit="t`dots`"
          :min="1"
          :max="MAX_GLYPH.height"
          :model-value="fonts.font.height"
          @update:model-value="fonts.editFont(msg`Change font height`, (font) => setFontHeight(font, $event))"
        />
      </UiField>
      <UiField :label="t`Baseline`">
        <UiNumberField
          :label="t`Baseline`"
          :unit="t`from top`"
          :min="0"
          :max="fonts.font.height"
          :model-value="fonts.font.baseline"
          @update:model-value="fonts.editFont(msg`Change baseline`, (font) => withBaseline(font, $event))"
        />
      </UiField>
    </UiSection>
    <GlyphProperties v-if="fonts.character" :font="fonts.font" :character="fonts.character" />
  </template>
  <UiEmptyState v-else :title="t`No font`" :text="t`Add a font to set its size and try it on the display.`" />
</template>
