<script setup lang="ts">
import { withTextSize } from '@vfd-studio/design/edit';
import { fitBoxToText } from '@vfd-studio/design/draw';
import { isScene, type TextItem } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { AlignCenter, AlignLeft, AlignRight } from 'lucide-vue-next';
import { ActionButton } from '../../../actions/index.ts';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiNumberField, UiSection, UiSegmented, UiSelect, UiSwitch } from '../../../ui/index.ts';
import { choices } from './choices.ts';
import { changeItem, fieldsOf } from '../edits/item-fields.ts';
import CursorFields from './CursorFields.vue';
import LevelField from './LevelField.vue';
import StyleField from './StyleField.vue';
import TextFields from './TextFields.vue';

const SIZES = choices({ normal: msg`Normal`, wide: msg`Double width`, double: msg`Double size` });
const OVERFLOWS = choices({ cut: msg`Cut it off`, shrink: msg`Shrink it`, scroll: msg`Scroll it` });
const ALIGNS = [
  { value: 'left', label: msg`Left`, icon: AlignLeft },
  { value: 'centre', label: msg`Centre`, icon: AlignCenter },
  { value: 'right', label: msg`Right`, icon: AlignRight },
] as const;

const { item } = defineProps<{ item: TextItem }>();
const work = useProjectStore();
const field = fieldsOf(() => item);
const box = field('box', msg`Resize`);
const overflow = field('overflow', msg`Change overflow`);
const align = field('align', msg`Align text`);
const level = field('level', msg`Change grey level`);
const opaque = field('opaque', msg`Change background`);

function setBoxed(boxed: boolean): void {
  changeItem(
    boxed ? msg`Add box` : msg`Remove box`,
    item,
    boxed ? fitBoxToText(work.project, item) : { box: undefined },
  );
}
</script>

<template>
  <UiSection :title="t`Content`">
    <TextFields :item />
    <UiField :label="t`Size`">
      <UiSelect
        :model-value="item.size"
        :label="t`Size`"
        :options="SIZES"
        @update:model-value="
          changeItem(msg`Change text size`, item, withTextSize(work.project, item, $event))
        "
      />
    </UiField>
    <UiField :label="t`Align`"
      ><UiSegmented v-model="align" :label="t`Align text`" :options="ALIGNS"
    /></UiField>
    <UiField :label="t`Box`">
      <UiSwitch
        :model-value="box !== undefined"
        :label="t`Wrap in a box`"
        show-label
        @update:model-value="setBoxed"
      />
      <ActionButton v-if="box" id="item.fit" />
    </UiField>
    <div v-if="box" class="cells">
      <UiNumberField
        :model-value="box.columns"
        :label="t`Columns`"
        :prefix="t`Columns`"
        :min="1"
        :max="256"
        @update:model-value="box = { ...box, columns: $event }"
      />
      <UiNumberField
        :model-value="box.lines"
        :label="t`Lines`"
        :prefix="t`Lines`"
        :min="1"
        :max="64"
        @update:model-value="box = { ...box, lines: $event }"
      />
    </div>
    <UiField v-if="box" :label="t`If too long`">
      <UiSelect
        :model-value="overflow ?? 'cut'"
        :label="t`If too long`"
        :options="OVERFLOWS"
        @update:model-value="overflow = $event === 'cut' ? undefined : $event"
      />
    </UiField>
    <StyleField :item />
    <CursorFields v-if="work.spec.layout.cursor && isScene(work.canvas)" :item />
    <LevelField v-model="level" :least="1" />
    <UiField v-if="item.style !== 'reverse'" :label="t`Behind`">
      <UiSwitch v-model="opaque" :label="t`Dark background`" show-label />
    </UiField>
  </UiSection>
</template>

<style scoped>
.cells {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-2);
}
</style>
