<script setup lang="ts">
import { isPerFrame, type Layer } from '@vfd-studio/design/model';
import { Brush, Eye, EyeOff, Film, Image, Lock, LockOpen, Type } from 'lucide-vue-next';
import { t } from '../../../language/index.ts';
import { UiIconButton, UiRenameField } from '../../../ui/index.ts';
import { rename, toggleLocked, toggleVisible } from '../../pixels/layer-edits.ts';

const ICONS = { drawing: Brush, image: Image, text: Type };

const { layer, selected } = defineProps<{ layer: Layer; selected: boolean }>();
const renaming = defineModel<boolean>('renaming', { required: true });
const emit = defineEmits<{ select: [] }>();
</script>

<template>
  <li
    class="ui-row layer-row"
    :class="{ hidden: !layer.visible }"
    :aria-current="selected"
    :draggable="!renaming"
    @click="emit('select')"
    @contextmenu="emit('select')"
  >
    <component
      :is="isPerFrame(layer) ? Film : ICONS[layer.kind]"
      :size="14"
      class="muted"
      aria-hidden="true"
    />
    <UiRenameField
      v-if="renaming"
      :label="t`Layer name`"
      :name="layer.name"
      @rename="rename(layer, $event)"
      @done="renaming = false"
    />
    <template v-else>
      <button type="button" class="name truncate" @dblclick="renaming = true">{{ layer.name }}</button>
      <span class="toggle" :class="{ set: layer.locked }" @click.stop>
        <UiIconButton
          :icon="layer.locked ? Lock : LockOpen"
          :label="`${layer.locked ? t`Unlock` : t`Lock`} ${layer.name}`"
          @click="toggleLocked(layer)"
        />
      </span>
      <span class="toggle" :class="{ set: !layer.visible }" @click.stop>
        <UiIconButton
          :icon="layer.visible ? Eye : EyeOff"
          :label="`${layer.visible ? t`Hide` : t`Show`} ${layer.name}`"
          @click="toggleVisible(layer)"
        />
      </span>
    </template>
  </li>
</template>

<style scoped>
.layer-row {
  position: relative;
  padding-right: var(--space-1);
}
.name {
  flex: 1;
  align-self: stretch;
  text-align: left;
}
.hidden .name {
  color: var(--color-text-muted);
}
.toggle {
  display: flex;
  margin-left: calc(-1 * var(--space-2));
}
/* Out of sight, the buttons leave their room to the name. */
.layer-row:not(:hover, :focus-within, [aria-current='true'], :has(.set)) .toggle {
  position: absolute;
  right: calc(var(--space-1) + var(--control-height));

  &:last-child {
    right: var(--space-1);
  }
}
.layer-row:not(:hover, :focus-within, [aria-current='true']) .toggle:not(.set) {
  opacity: 0;
}
</style>
