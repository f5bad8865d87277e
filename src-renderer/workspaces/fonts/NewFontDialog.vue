<script setup lang="ts">
import { charactersOf } from '@vfd-studio/design/fonts';
import { createId, unusedName } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { ListboxContent, ListboxGroup, ListboxGroupLabel, ListboxItem, ListboxRoot } from 'reka-ui';
import { computed, reactive, ref } from 'vue';
import GlyphPicture from '../../inputs/GlyphPicture.vue';
import { t } from '../../language/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiButton, UiDialog, UiNumberField } from '../../ui/index.ts';
import { counted } from '../../ui/quantities.ts';
import { fontStarts, type FontStart } from './font-starts.ts';
import { useFontStore } from './store.ts';

const MOST_SHOWN = 200;

const work = useProjectStore();
const fonts = useFontStore();
const starts = fontStarts(work.spec);
const groups = new Map(starts.map(({ group }) => [group.key, group]));
const chosenId = ref(starts[0]?.id);
const start = computed(() => starts.find(({ id }) => id === chosenId.value));
const cells = reactive(new Map(starts.map(({ id, cell }) => [id, { width: 0, height: 0, ...cell?.first }])));
const cell = computed(() => cells.get(chosenId.value ?? ''));
const font = computed(
  () => start.value && cell.value && { ...start.value.make({ ...cell.value }), id: createId() },
);
const characters = computed(() => (font.value ? charactersOf(font.value) : []));
const inGroup = (key: string): FontStart[] => starts.filter(({ group }) => group.key === key);

function create(): void {
  // A list item fires one key press twice.
  if (!font.value || !fonts.dialog) return;
  const { name } = font.value;
  const taken = work.project.fonts;
  fonts.addFont(msg`New font`, {
    ...font.value,
    name: taken.some((other) => other.name === name) ? unusedName(name, taken) : name,
  });
  fonts.dialog = undefined;
}
</script>

<template>
  <UiDialog
    open
    wide
    :title="t`New font`"
    :description="t`The project gets a copy of its own, in which you can change every dot.`"
    @update:open="fonts.dialog = undefined"
  >
    <div class="chooser">
      <ListboxRoot
        v-model="chosenId"
        selection-behavior="replace"
        class="starts"
        @highlight="chosenId = String($event?.value ?? chosenId)"
      >
        <ListboxContent :aria-label="t`Start from`">
          <ListboxGroup v-for="[key, group] in groups" :key>
            <ListboxGroupLabel class="group muted">{{ t(group) }}</ListboxGroupLabel>
            <ListboxItem
              v-for="{ id, label } in inGroup(key)"
              :key="id"
              :value="id"
              class="ui-row"
              @dblclick="create"
              @keydown.enter.prevent="create"
            >
              <span class="truncate">{{ t(label) }}</span>
            </ListboxItem>
          </ListboxGroup>
        </ListboxContent>
      </ListboxRoot>
      <div v-if="font" class="result">
        <div class="facts">
          <span class="muted">{{
            t`${counted(characters.length, 'glyph')}, ${counted(font.height, 'dot')} high`
          }}</span>
          <template v-if="start?.cell && cell">
            <UiNumberField
              v-model="cell.width"
              :label="t`Cell width`"
              prefix="W"
              :min="start.cell.min.width"
              :max="start.cell.max.width"
            />
            <UiNumberField
              v-model="cell.height"
              :label="t`Cell height`"
              prefix="H"
              :min="start.cell.min.height"
              :max="start.cell.max.height"
            />
          </template>
        </div>
        <p>{{ t(start?.description) }}</p>
        <div class="glyphs">
          <GlyphPicture
            v-for="key in characters.slice(0, MOST_SHOWN)"
            :key="key"
            :rows="font.glyphs[key] ?? []"
            :room="48"
          />
        </div>
      </div>
    </div>
    <template #footer>
      <UiButton @click="fonts.dialog = undefined">{{ t`Cancel` }}</UiButton>
      <UiButton variant="primary" @click="create">{{ t`Add font` }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.chooser {
  display: grid;
  grid-template: minmax(0, 1fr) / 220px minmax(0, 1fr);
  gap: var(--space-3);
  height: min(520px, 66vh);
}
.starts,
.glyphs {
  overflow-y: auto;
}
.ui-row {
  outline-offset: -2px;
}
.group {
  padding: var(--space-2) var(--space-2) var(--space-1);
  font-size: var(--text-small);
}
.result {
  display: grid;
  grid-template-rows: var(--control-height) auto minmax(0, 1fr);
  gap: var(--space-2);
}
.facts {
  display: grid;
  grid-template-columns: 1fr 80px 80px;
  align-items: center;
  gap: var(--space-2);
}
.glyphs {
  display: flex;
  flex-wrap: wrap;
  align-content: start;
  gap: var(--space-2);
  padding: var(--space-3);
  border-radius: var(--radius);
  background: var(--color-canvas);
}
svg {
  background: var(--color-hover);
}
</style>
