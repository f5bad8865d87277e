<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { ImagePlus, Pencil, Plus } from 'lucide-vue-next';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiButton, UiField, UiIconButton, UiSelect } from '../../../ui/index.ts';
import { showError } from '../../../ui/notices.ts';
import { drawNewPicture, importPicture, openPicture, type PictureHolder } from './pictures.ts';
import { useLayoutStore } from '../store.ts';

/** No id is this long. */
const NONE = '-'.repeat(65);

const { element } = defineProps<{ element: PictureHolder }>();
const [work, layout] = [useProjectStore(), useLayoutStore()];
const pictures = computed(() =>
  work.project.scenes
    .filter(({ role }) => role === 'picture')
    .map(({ id, name }) => ({ value: id, label: name })),
);
const chosen = computed({
  get: () => pictures.value.find(({ value }) => value === element.pictureId)?.value ?? NONE,
  set: (id) => layout.change(msg`Choose picture`, element, { pictureId: id === NONE ? undefined : id }),
});
</script>

<template>
  <UiField v-if="pictures.length > 0" :label="t`Picture`">
    <UiSelect
      v-model="chosen"
      :label="t`Picture`"
      :options="[{ value: NONE, label: msg`None` }, ...pictures]"
    />
    <UiIconButton
      v-if="chosen !== NONE"
      :icon="Pencil"
      :label="t`Edit picture`"
      @click="openPicture(chosen)"
    />
  </UiField>
  <div class="ways">
    <UiButton :icon="Plus" @click="drawNewPicture(element)">{{ t`Draw new` }}</UiButton>
    <UiButton :icon="ImagePlus" @click="importPicture(element).catch(showError)">{{ t`Import…` }}</UiButton>
  </div>
</template>

<style scoped>
.ways {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-2);
}
</style>
