<script setup lang="ts">
import type { Condition, Item } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import ConditionField from '../../../fields/ConditionField.vue';
import { t } from '../../../language/index.ts';
import { UiSection } from '../../../ui/index.ts';
import { changeItem } from '../edits/item-fields.ts';

const { item } = defineProps<{ item: Item }>();

function setCondition(when: Condition | undefined, isTyped = false): void {
  changeItem(msg`Change condition`, item, { when }, isTyped ? `when ${item.id}` : undefined);
}
</script>

<template>
  <UiSection :title="t`Condition`">
    <ConditionField :label="t`Show only when`" :condition="item.when" @change="setCondition" />
  </UiSection>
</template>
