<script setup lang="ts">
import type { ItemOf } from '@vfd-studio/design/model';
import { t } from '../../../language/index.ts';
import { UiSection } from '../../../ui/index.ts';
import PictureFields from './PictureFields.vue';
import StyleField from './StyleField.vue';

defineProps<{ item: ItemOf<'picture'> }>();
</script>

<template>
  <UiSection :title="t`Content`">
    <PictureFields :item />
    <StyleField :item />
  </UiSection>
</template>
