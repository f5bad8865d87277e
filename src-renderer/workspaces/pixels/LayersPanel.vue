<script setup lang="ts">
import type { Layer } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { computed, ref, shallowRef } from 'vue';
import { ActionButton, offerMenu } from '../../actions/index.ts';
import { t } from '../../language/index.ts';
import EditedElsewhere from '../../scenes/EditedElsewhere.vue';
import { useProjectStore } from '../../stores/project.ts';
import { UiEmptyState, UiRows, UiSection } from '../../ui/index.ts';
import { useLayerActions } from './layer-actions.ts';
import { indexOf, reorder } from './layer-edits.ts';
import LayerRow from '../design/list/ItemRow.vue';

const work = useProjectStore();
const topFirst = computed(() => work.listedLayers.toReversed());
const renamingId = ref<string>();
const dragged = shallowRef<Layer>();
const target = shallowRef<Layer>();
const openMenu = offerMenu(
  msg`Layer`,
  ['layer.rename', 'layer.duplicate', 'layer.merge'],
  ['layer.hide', 'layer.lock', 'layer.shared'],
  ['layer.raise', 'layer.lower'],
  ['layer.delete'],
);

useLayerActions(({ id }) => (renamingId.value = id));

function dragOver(event: DragEvent, layer: Layer): void {
  if (!dragged.value) return;
  event.preventDefault();
  target.value = layer;
}

function drop(layer: Layer): void {
  if (dragged.value) reorder(dragged.value, indexOf(layer));
}

function stepSelection(event: KeyboardEvent, layer: Layer, by: 1 | -1): void {
  const next = work.scene.layers[indexOf(layer) + by];
  if (!next || renamingId.value || !(event.currentTarget instanceof Element)) return;
  work.selectLayer(next.id);
  const row = by > 0 ? event.currentTarget.previousElementSibling : event.currentTarget.nextElementSibling;
  row?.querySelector('button')?.focus();
}

function landing(layer: Layer): string | undefined {
  if (!dragged.value || layer !== target.value || layer === dragged.value) return undefined;
  return indexOf(layer) > indexOf(dragged.value) ? 'lands-above' : 'lands-below';
}
</script>

<template>
  <UiSection :title="t`Layers`" list>
    <template #actions>
      <ActionButton id="file.import" />
      <ActionButton id="layer.addText" />
      <ActionButton id="layer.addDrawing" />
    </template>
    <UiRows
      v-if="topFirst.length > 0"
      v-slot="{ item: layer, place }"
      :items="topFirst"
      :current-id="renamingId ?? work.layer?.id"
    >
      <LayerRow
        v-bind="place"
        :class="landing(layer)"
        :layer="layer"
        :selected="layer.id === work.layer?.id"
        :renaming="layer.id === renamingId"
        @update:renaming="renamingId = $event ? layer.id : undefined"
        @select="work.selectLayer(layer.id)"
        @contextmenu="openMenu"
        @keydown.up.exact.prevent="stepSelection($event, layer, 1)"
        @keydown.down.exact.prevent="stepSelection($event, layer, -1)"
        @dragstart="dragged = layer"
        @dragover="dragOver($event, layer)"
        @drop="drop(layer)"
        @dragend="dragged = target = undefined"
      />
    </UiRows>
    <UiEmptyState
      v-else
      :title="t`No layers`"
      :text="t`Draw on the canvas, add text, or drop in a picture.`"
    />
    <EditedElsewhere
      v-if="work.scene.elements.length > 0"
      :message="t`The faint dots are this scene's boxes and shapes, which lie over the layers.`"
      :label="t`Edit them in Layout`"
      workspace="layout"
    />
  </UiSection>
</template>

<style scoped>
.lands-above {
  box-shadow: inset 0 2px var(--color-accent);
}
.lands-below {
  box-shadow: inset 0 -2px var(--color-accent);
}
</style>
