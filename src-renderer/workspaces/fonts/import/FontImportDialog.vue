<script setup lang="ts">
import { listCharacters } from '@vfd-studio/design/fonts';
import { MAX_GLYPH } from '@vfd-studio/design/model';
import { computed, ref } from 'vue';
import { useActions } from '../../../actions/index.ts';
import { inform } from '../../../ui/notices.ts';
import {
  UiButton,
  UiDialog,
  UiFailure,
  UiField,
  UiNumberField,
  UiSegmented,
  UiSelect,
  UiSlider,
  UiTextField,
} from '../../../ui/index.ts';
import { useFontStore } from '../store.ts';
import FontSample from './FontSample.vue';
import { useFontImportStore } from '../../../files/font-import.ts';

const fonts = useFontStore();
const importing = useFontImportStore();
const { form } = importing;
useActions([
  { id: 'font.import', label: 'Import font…', menu: 'File', group: 'import', run: importing.choose },
]);

const SPACINGS = [
  { value: 'proportional', label: 'As designed' },
  { value: 'fixed', label: 'Fixed' },
] as const;
const TAKES = [
  { value: 'ranges', label: 'Unicode ranges' },
  { value: 'typed', label: 'Those I type' },
  { value: 'project', label: 'Those this project uses' },
  { value: 'all', label: 'All in the font' },
] as const;
const GLYPHS_SHOWN = 600;

const sample = ref('');
const characters = computed(() => Object.keys(importing.result?.font.glyphs ?? {}).sort());
const sampleText = computed(() => `${sample.value}\n${characters.value.slice(0, GLYPHS_SHOWN).join('')}`);

function add(): void {
  const font = importing.finish();
  if (!font) return;
  fonts.addFont('Import font', font);
  inform(`Imported ${font.name}`, 'Choose it for a text layer, or edit it under Fonts.');
}
</script>

<template>
  <UiDialog
    v-if="importing.file"
    open
    wide
    title="Import font"
    :description="importing.file.name"
    @update:open="importing.close()"
  >
    <div class="font-import">
      <div class="column">
        <template v-if="importing.file.isSheet">
          <UiField label="Sheet cell">
            <UiNumberField
              v-model="form.sheetWidth"
              label="Sheet cell width"
              prefix="W"
              :min="1"
              :max="MAX_GLYPH.width"
            />
            <UiNumberField
              v-model="form.sheetHeight"
              label="Sheet cell height"
              prefix="H"
              :min="1"
              :max="MAX_GLYPH.height"
            />
          </UiField>
          <UiField label="Characters on the sheet, in reading order" stacked>
            <UiTextField v-model="form.sheetCharacters" label="Characters on the sheet" multiline />
          </UiField>
        </template>
        <UiField label="Height">
          <UiNumberField
            v-model="importing.height"
            label="Height"
            unit="dots"
            :min="1"
            :max="MAX_GLYPH.height"
          />
        </UiField>
        <UiField label="Widths"
          ><UiSegmented v-model="form.spacing" label="Widths" :options="SPACINGS"
        /></UiField>
        <UiField v-if="form.spacing === 'fixed'" label="Width">
          <UiNumberField v-model="form.width" label="Width" unit="dots" :min="1" :max="MAX_GLYPH.width" />
        </UiField>
        <UiField v-if="importing.result?.scalable" label="Threshold" hint="Lower is bolder.">
          <UiSlider v-model="form.threshold" label="Threshold slider" :min="1" :max="99" />
          <UiNumberField v-model="form.threshold" label="Threshold" unit="%" :min="1" :max="99" />
        </UiField>
        <UiField label="Characters"
          ><UiSelect v-model="form.take" label="Characters" :options="TAKES"
        /></UiField>
        <UiField v-if="form.take === 'ranges'" label="Ranges" hint="Hexadecimal, such as 20-7E, A0-FF.">
          <UiTextField v-model="form.ranges" label="Ranges" />
        </UiField>
        <UiTextField
          v-if="form.take === 'typed'"
          v-model="form.typed"
          label="Characters to import"
          multiline
        />
      </div>
      <div class="column" :aria-busy="importing.busy">
        <UiFailure
          v-if="importing.failure"
          :message="importing.failure.message"
          :remedy="importing.failure.remedy"
        />
        <template v-else-if="importing.result">
          <div class="glass"><FontSample :font="importing.result.font" :text="sampleText" /></div>
          <UiTextField v-model="sample" label="Sample text" placeholder="Type a sample" />
          <div role="status">
            <p class="muted">
              {{ importing.result.format }} · {{ characters.length }} of
              {{ importing.result.available }} characters
            </p>
            <p v-if="importing.result.missing.length" class="warning">
              Not in this font: {{ listCharacters(importing.result.missing) }}
            </p>
            <p v-if="importing.result.cropped.length" class="warning">
              Cropped, because the cell is too small: {{ listCharacters(importing.result.cropped) }}
            </p>
          </div>
        </template>
        <p v-else class="muted">Reading the font…</p>
      </div>
    </div>
    <template #footer>
      <UiButton @click="importing.close()">Cancel</UiButton>
      <UiButton variant="primary" :disabled="importing.busy || !importing.result" @click="add"
        >Import</UiButton
      >
    </template>
  </UiDialog>
</template>

<style scoped>
.font-import {
  display: grid;
  grid-template-columns: 300px minmax(0, 1fr);
  gap: var(--space-5);
  min-height: 400px;
}
.column {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
}
.glass {
  display: grid;
  height: 320px;
  overflow: hidden;
  border-radius: var(--radius);
  background: var(--color-glass);
}
/* A large font takes many seconds. The delay keeps a quick one from flickering. */
[aria-busy='true'] .glass {
  opacity: 0.4;
  transition: opacity 0.2s 0.4s;
}
.warning {
  color: var(--color-warning);
}
</style>
