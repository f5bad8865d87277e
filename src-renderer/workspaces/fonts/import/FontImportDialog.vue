<script setup lang="ts">
import { COMMON_CHARSETS, listCharacters } from '@vfd-studio/design/fonts';
import { MAX_GLYPH } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { computed, ref } from 'vue';
import { useActions } from '../../../actions/index.ts';
import { NEW_FONT, OWN_CHARSET, useFontImportStore } from '../../../files/font-import.ts';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import {
  UiButton,
  UiDialog,
  UiFailure,
  UiField,
  UiMeter,
  UiNumberField,
  UiSegmented,
  UiSelect,
  UiSlider,
  UiSwitch,
  UiTextField,
} from '../../../ui/index.ts';
import { inform } from '../../../ui/notices.ts';
import { counted } from '../../../ui/quantities.ts';
import { useFontStore } from '../store.ts';
import FontSample from './FontSample.vue';

const fonts = useFontStore();
const importing = useFontImportStore();
const { form } = importing;
useActions([
  { id: 'font.import', label: msg`Import font…`, menu: 'File', group: 'import', run: importing.choose },
]);

const SPACINGS = [
  { value: 'proportional', label: msg`As designed` },
  { value: 'fixed', label: msg`Fixed` },
] as const;
const TAKES = [
  { value: 'ranges', label: msg`Unicode ranges` },
  { value: 'typed', label: msg`Those I type` },
  { value: 'all', label: msg`All in the font` },
] as const;
const CHARSETS = [
  { value: OWN_CHARSET, label: msg`As the font says` },
  ...COMMON_CHARSETS.map((value) => ({ value, label: value })),
];
const GLYPHS_SHOWN = 600;

const sample = ref('');
const targets = computed(() => [
  { value: NEW_FONT, label: msg`A new font` },
  ...importing.earlier.map(({ id, name }) => ({ value: id, label: name })),
]);
const characters = computed(() =>
  (importing.extension?.added ?? Object.keys(importing.result?.font.glyphs ?? {})).toSorted(),
);
const cropped = computed(() =>
  [...new Set([...(importing.result?.cropped ?? []), ...(importing.extension?.cropped ?? [])])].filter(
    (one) => !importing.target?.glyphs[one],
  ),
);
const sampleText = computed(() => `${sample.value}\n${characters.value.slice(0, GLYPHS_SHOWN).join('')}`);

function add(): void {
  const added = importing.extension?.added.length;
  const font = importing.finish();
  if (!font) return;
  if (added) {
    useProjectStore().edit(msg`Import font`, fonts.replacing(font));
    inform(msg`Added ${counted(added, 'glyph')} to ${font.name}`);
    return;
  }
  fonts.addFont(msg`Import font`, font);
  inform(msg`Imported ${font.name}`, msg`Choose it for a text, or edit it under Fonts.`);
}
</script>

<template>
  <UiDialog
    v-if="importing.file"
    open
    wide
    help="fonts.md"
    :title="t`Import font`"
    :description="importing.file.name"
    @update:open="importing.close()"
  >
    <div class="font-import">
      <div class="column">
        <template v-if="importing.file.isSheet">
          <UiField :label="t`Sheet cell`">
            <UiNumberField
              v-model="form.sheetWidth"
              :label="t`Sheet cell width`"
              prefix="W"
              :min="1"
              :max="MAX_GLYPH.width"
            />
            <UiNumberField
              v-model="form.sheetHeight"
              :label="t`Sheet cell height`"
              prefix="H"
              :min="1"
              :max="MAX_GLYPH.height"
            />
          </UiField>
          <UiField :label="t`Characters on the sheet, in reading order`" stacked>
            <UiTextField v-model="form.sheetCharacters" :label="t`Characters on the sheet`" multiline />
          </UiField>
        </template>
        <UiField
          v-if="importing.earlier.length"
          :label="t`Add to`"
          :hint="importing.target && t`Its glyphs stay as they are. New ones get the same size and weight.`"
        >
          <UiSelect v-model="importing.targetId" :label="t`Add to`" :options="targets"
        /></UiField>
        <template v-if="!importing.target">
          <UiField :label="t`Height`">
            <UiNumberField
              v-model="importing.height"
              :label="t`Height`"
              :unit="t`dots`"
              :min="1"
              :max="MAX_GLYPH.height"
            />
          </UiField>
          <UiField :label="t`Widths`"
            ><UiSegmented v-model="form.spacing" :label="t`Widths`" :options="SPACINGS"
          /></UiField>
          <UiField v-if="form.spacing === 'fixed'" :label="t`Width`">
            <UiNumberField
              v-model="form.width"
              :label="t`Width`"
              :unit="t`dots`"
              :min="1"
              :max="MAX_GLYPH.width"
            />
          </UiField>
          <UiField v-if="importing.result?.scalable" :label="t`Threshold`" :hint="t`Lower is bolder.`">
            <UiSlider v-model="form.threshold" :label="t`Threshold slider`" :min="1" :max="99" />
            <UiNumberField v-model="form.threshold" :label="t`Threshold`" unit="%" :min="1" :max="99" />
          </UiField>
        </template>
        <UiField v-if="importing.file.takesCharset" :label="t`Character set`">
          <UiSelect v-model="form.charset" :label="t`Character set`" :options="CHARSETS" />
        </UiField>
        <UiField :label="t`Characters`"
          ><UiSelect v-model="form.take" :label="t`Characters`" :options="TAKES"
        /></UiField>
        <UiField
          v-if="form.take === 'ranges'"
          :label="t`Ranges`"
          :hint="t`Hexadecimal, such as 20-7E, A0-FF.`"
        >
          <UiTextField v-model="form.ranges" :label="t`Ranges`" />
        </UiField>
        <UiTextField
          v-if="form.take === 'typed'"
          v-model="form.typed"
          :label="t`Characters to import`"
          multiline
        />
        <UiSwitch
          v-if="form.take !== 'all'"
          v-model="form.used"
          :label="t`Also those that this project uses`"
          show-label
        />
      </div>
      <div class="column" :aria-busy="importing.busy">
        <UiFailure
          v-if="importing.failure"
          :message="importing.failure.message"
          :remedy="importing.failure.remedy"
        />
        <template v-else-if="importing.result">
          <div class="glass">
            <FontSample :font="importing.extension?.font ?? importing.result.font" :text="sampleText" />
          </div>
          <UiTextField v-model="sample" :label="t`Sample text`" :placeholder="t`Type a sample`" />
          <div role="status">
            <p class="muted">
              {{
                t`${importing.result.format} · ${characters.length} of ${importing.result.available} characters`
              }}
            </p>
            <p v-if="importing.extension && characters.length === 0">
              {{ t`The font has all of these characters already.` }}
            </p>
            <p v-else-if="importing.target?.width && !importing.extension?.font.width" class="warning">
              {{ t`The font becomes proportional, because the new glyphs have other widths.` }}
            </p>
            <p v-if="importing.result.missing.length" class="warning">
              {{ t`Not in this font: ${listCharacters(importing.result.missing)}` }}
            </p>
            <p v-if="cropped.length" class="warning">
              {{ t`Cropped, because the cell is too small: ${listCharacters(cropped)}` }}
            </p>
            <p v-for="(note, at) in importing.result.notes" :key="at" class="muted">{{ t(note) }}</p>
          </div>
        </template>
        <p v-else class="muted">{{ t`Reading the font…` }}</p>
      </div>
    </div>
    <template #footer>
      <span v-if="importing.progress !== undefined" class="progress muted">
        <UiMeter
          role="progressbar"
          :label="t`Drawing glyphs…`"
          :value="Math.floor(importing.progress * 100)"
          :max="100"
        />
        {{ t`Drawing glyphs…` }}
      </span>
      <UiButton @click="importing.close()">{{ t`Cancel` }}</UiButton>
      <UiButton variant="primary" :disabled="importing.busy || characters.length === 0" @click="add">{{
        t`Import`
      }}</UiButton>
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
.progress {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  margin-right: auto;
}
.warning {
  color: var(--color-warning);
}
</style>
