<script setup lang="ts">
import { isScene, type Item } from '@vfd-studio/design/model';
import { BLENDS, type Blend } from '@vfd-studio/design/raster';
import { Message, msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiField, UiSection, UiSegmented, UiSelect } from '../../../ui/index.ts';
import { choices } from './choices.ts';
import { fieldsOf } from '../edits/item-fields.ts';

const MODES: Record<Blend, { label: Message; hint?: Message }> = {
  normal: { label: msg`Normal` },
  add: { label: msg`Add (OR)`, hint: msg`Lit dots light what is under them. Dark dots change nothing.` },
  erase: { label: msg`Erase`, hint: msg`Lit dots darken what is under them.` },
  invert: { label: msg`Invert (XOR)`, hint: msg`Lit dots invert what is under them.` },
  mask: { label: msg`Mask (AND)`, hint: msg`Dark dots hide what is under them. Lit dots let it show.` },
};
const modes = BLENDS.map((value) => ({ value, label: MODES[value].label }));
const WAYS = choices({ auto: msg`Automatic`, module: msg`Module`, pixels: msg`Pixels` });

const { item } = defineProps<{ item: Item }>();
const work = useProjectStore();
const field = fieldsOf(() => item);
const blend = field('blend', msg`Change combining mode`);
const sendAs = field('sendAs', msg`Change how it is sent`);
const inScene = computed(() => isScene(work.canvas));
const why = computed(() =>
  t(item.visible ? work.compiled.sending?.get(item.id)?.why : msg`It is hidden, so it is not sent.`),
);
</script>

<template>
  <UiSection :title="t`On the display`">
    <UiField :label="t`Combine`" :hint="t(MODES[blend].hint)">
      <UiSelect v-model="blend" :label="t`Combining mode`" :options="modes" />
    </UiField>
    <UiField v-if="inScene" :label="t`Send as`" :hint="why" stacked>
      <UiSegmented v-model="sendAs" :label="t`Send as`" :options="WAYS" />
    </UiField>
  </UiSection>
</template>
