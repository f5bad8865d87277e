<script setup lang="ts">
import { isScene, type ItemOf } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiSelect } from '../../../ui/index.ts';
import BlinkField from './BlinkField.vue';
import { choices } from './choices.ts';
import { fieldsOf } from '../edits/item-fields.ts';

const STYLES = choices({ normal: msg`Normal`, reverse: msg`Reverse`, blink: msg`Blink` });

const { item } = defineProps<{ item: ItemOf<'text' | 'picture'> }>();
const work = useProjectStore();
const style = fieldsOf(() => item)('style', msg`Change style`);
/** A picture has no time but its frames, so nothing in it blinks. */
const inScene = computed(() => isScene(work.canvas));
const styles = computed(() =>
  STYLES.filter(({ value }) => inScene.value || value !== 'blink' || value === item.style),
);
</script>

<template>
  <UiField :label="t`Style`"><UiSelect v-model="style" :label="t`Style`" :options="styles" /></UiField>
  <BlinkField v-if="inScene && style === 'blink'" />
</template>
