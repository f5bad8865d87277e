<script setup lang="ts">
import { borrowGlyph } from '@vfd-studio/design/edit';
import { builtInFontChoices, nearestBuiltInFont } from '@vfd-studio/design/fonts';
import { codeLabel, MAX_GLYPH, type Font } from '@vfd-studio/design/model';
import { rowsSize } from '@vfd-studio/design/raster';
import { msg, standInFont } from '@vfd-studio/protocol';
import { computed, ref } from 'vue';
import { ActionButton, useActions } from '../../actions/index.ts';
import { t } from '../../language/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiField, UiNumberField, UiSection, UiSelect } from '../../ui/index.ts';
import { withAdvance } from './metrics.ts';
import { useFontStore } from './store.ts';

const CHANGES = ['bold', 'invert', 'fit', 'flipX', 'flipY', 'rotate', 'left', 'right', 'up', 'down'];

const { font, character } = defineProps<{ font: Font; character: string }>();
const work = useProjectStore();
const fonts = useFontStore();
const chosenSource = ref<string>();
const source = computed(() => standInFont(chosenSource.value ?? nearestBuiltInFont(font).id));
const sources = computed(() => builtInFontChoices(work.spec).map(({ id, label }) => ({ value: id, label })));

useActions([
  {
    id: 'glyph.borrow',
    label: msg`Copy from built-in font`,
    menu: 'Font',
    group: 'glyphs',
    enabled: () => fonts.selected.some((key) => source.value.glyph(key)),
    run: () =>
      fonts.editSelected(msg`Copy built-in glyphs`, (_, key) => borrowGlyph(font, key, source.value)),
  },
]);
</script>

<template>
  <UiSection :title="t`Glyph`">
    <template #actions>
      <span class="muted truncate" role="status" :aria-label="t`Selected glyphs`">
        {{
          fonts.selected.length > 1
            ? t`${fonts.selected.length} selected`
            : `${character} ${codeLabel(character)}`
        }}
      </span>
    </template>
    <UiField v-if="!font.width" :label="t`Advance`">
      <UiNumberField
        :label="t`Advance`"
        :unit="t`dots`"
        :min="1"
        :max="MAX_GLYPH.width"
        :model-value="rowsSize(fonts.glyph ?? []).width"
        @update:model-value="fonts.editFont(msg`Change advance`, (before) => withAdvance(before, $event))"
      />
    </UiField>
    <div class="changes">
      <ActionButton v-for="change in CHANGES" :id="`glyph.${change}`" :key="change" />
    </div>
    <UiField :label="t`Start from`">
      <UiSelect
        :label="t`Built-in font`"
        :options="sources"
        :model-value="source.id"
        @update:model-value="chosenSource = $event"
      />
    </UiField>
    <ActionButton id="glyph.borrow" variant="secondary" />
  </UiSection>
</template>

<style scoped>
.changes {
  display: grid;
  grid-template-columns: repeat(6, 1fr);
  justify-items: center;
}
</style>
