<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { Type } from 'lucide-vue-next';
import { ref } from 'vue';
import { ActionButton } from '../../actions/index.ts';
import { t } from '../../language/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import { UiRenameField, UiSection } from '../../ui/index.ts';
import { useFontActions } from './font-actions.ts';
import SlotsPanel from './slots/SlotsPanel.vue';
import { useFontStore } from './store.ts';

const work = useProjectStore();
const fonts = useFontStore();
const renamingId = ref<string>();

useFontActions(({ id }) => (renamingId.value = id));
</script>

<template>
  <UiSection :title="t`Fonts`" list>
    <template #actions>
      <ActionButton id="font.add" />
      <ActionButton id="font.duplicate" />
      <ActionButton id="font.delete" />
    </template>
    <ul>
      <li v-for="font in work.project.fonts" :key="font.id">
        <UiRenameField
          v-if="renamingId === font.id"
          :label="t`Font name`"
          :name="font.name"
          @rename="fonts.editFont(msg`Rename font`, () => ({ ...font, name: $event }))"
          @done="renamingId = undefined"
        />
        <button
          v-else
          type="button"
          class="ui-row"
          :aria-current="font.id === fonts.font?.id"
          @click="font.id === fonts.font?.id || fonts.selectFont(font.id)"
          @dblclick="renamingId = font.id"
        >
          <Type :size="14" class="muted" aria-hidden="true" />
          <span class="truncate">{{ font.name }}</span>
          <span class="size muted">{{
            font.width ? `${font.width}×${font.height}` : t`${font.height} high`
          }}</span>
        </button>
      </li>
    </ul>
  </UiSection>
  <SlotsPanel />
</template>

<style scoped>
.size {
  flex: none;
  margin-left: auto;
  font-size: var(--text-small);
}
</style>
