<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { ImagePlus, Pencil, Plus } from 'lucide-vue-next';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiButton, UiField, UiIconButton, UiSelect } from '../../../ui/index.ts';
import { showError } from '../../../ui/notices.ts';
import { changeItem } from '../edits/item-fields.ts';
import { drawNewPicture, importPicture, type PictureHolder } from './pictures.ts';

/** No id is this long. */
const NONE = '-'.repeat(65);

const { item } = defineProps<{ item: PictureHolder }>();
const work = useProjectStore();
const pictures = computed(() => work.project.pictures.map(({ id, name }) => ({ value: id, label: name })));
const chosen = computed({
  get: () => pictures.value.find(({ value }) => value === item.pictureId)?.value ?? NONE,
  set: (id) => changeItem(msg`Choose picture`, item, { pictureId: id === NONE ? undefined : id }),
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
      @click="work.selectCanvas(chosen)"
    />
  </UiField>
  <div class="ways">
    <UiButton :icon="Plus" @click="drawNewPicture(item)">{{ t`Draw new` }}</UiButton>
    <UiButton :icon="ImagePlus" @click="importPicture(item).catch(showError)">{{ t`Import…` }}</UiButton>
  </div>
</template>

<style scoped>
.ways {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-2);
}
</style>
