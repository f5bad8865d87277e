<script setup lang="ts">
import { contentBounds } from '@vfd-studio/design/draw';
import type { LayoutElement } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { ActionButton, offerMenu } from '../../../actions/index.ts';
import { t } from '../../../language/index.ts';
import EditedElsewhere from '../../../scenes/EditedElsewhere.vue';
import { useProjectStore } from '../../../stores/project.ts';
import { UiEmptyState, UiRenameField, UiRows, UiSection } from '../../../ui/index.ts';
import ElementMarks from '../ItemMarks.vue';
import { KINDS } from '../panels/kinds.ts';
import { useLayoutStore } from '../store.ts';

const [work, layout] = [useProjectStore(), useLayoutStore()];
const frontFirst = computed(() => work.scene.elements.toReversed());
const onlyId = computed(() => (work.elements.length === 1 ? work.elements[0]?.id : undefined));
const hasArtwork = computed(() =>
  work.listedLayers.some((layer) => layer.visible && contentBounds(layer, 0, work.project.fonts).width > 0),
);
const openMenu = offerMenu(
  msg`Element`,
  ['layout.rename', 'layout.type', 'layout.fit'],
  ['layout.copy', 'layout.paste', 'layout.duplicate'],
  ['layout.front', 'layout.back'],
  ['layout.delete'],
);

function askForMenu(event: MouseEvent, element: LayoutElement): void {
  if (!layout.isSelected(element.id)) layout.select([element]);
  openMenu(event);
}

function choose({ shiftKey, ctrlKey, metaKey }: MouseEvent, element: LayoutElement): void {
  if (shiftKey || ctrlKey || metaKey) layout.toggle(element);
  else layout.select([element]);
}

function step({ currentTarget, shiftKey }: KeyboardEvent, to: number): void {
  const next = frontFirst.value[to];
  if (!next || !(currentTarget instanceof Element)) return;
  layout.select(shiftKey ? [...work.elements, next] : [next]);
  currentTarget
    .closest('ul')
    ?.querySelector<HTMLElement>(`[aria-posinset='${to + 1}'] button`)
    ?.focus();
}
</script>

<template>
  <UiSection v-if="work.scene.role === 'screen'" :title="t`Elements`" list>
    <template #actions>
      <ActionButton id="layout.duplicate" />
      <ActionButton id="layout.delete" />
    </template>
    <UiRows
      v-if="frontFirst.length > 0"
      v-slot="{ item: element, index, place }"
      :items="frontFirst"
      :current-id="layout.renamingId ?? onlyId"
    >
      <li
        v-bind="place"
        class="ui-row"
        :aria-current="layout.isSelected(element.id)"
        @click="choose($event, element)"
        @contextmenu="askForMenu($event, element)"
      >
        <component :is="KINDS[element.kind].icon" :size="14" class="muted" aria-hidden="true" />
        <UiRenameField
          v-if="layout.renamingId === element.id"
          :label="t`Element name`"
          :name="element.name"
          @rename="layout.put(msg`Rename`, [{ ...element, name: $event }])"
          @done="layout.renamingId = undefined"
        />
        <button
          v-else
          type="button"
          class="name truncate"
          @dblclick="layout.renamingId = element.id"
          @keydown.up.prevent="step($event, index - 1)"
          @keydown.down.prevent="step($event, index + 1)"
        >
          {{ element.name }}
        </button>
        <ElementMarks :element="element" />
      </li>
    </UiRows>
    <UiEmptyState
      v-else
      :title="t`No elements`"
      :text="t`Press T, then click the canvas, to add a text box.`"
    />
    <EditedElsewhere
      v-if="hasArtwork"
      :message="t`The dots outside the frames are this scene's layers.`"
      :label="t`Edit them in Pixels`"
      workspace="pixels"
    />
  </UiSection>
</template>

<style scoped>
.name {
  flex: 1;
  align-self: stretch;
  text-align: left;
}
</style>
