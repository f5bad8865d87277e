<script setup lang="ts">
import { isPerFrame } from '@vfd-studio/design/model';
import { ChevronDown, ChevronRight, Eye, EyeOff, Film, Lock, LockOpen } from 'lucide-vue-next';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import { UiIconButton, UiRenameField } from '../../../ui/index.ts';
import ItemMarks from '../ItemMarks.vue';
import { KINDS } from '../panels/kinds.ts';
import { useDesignStore } from '../store.ts';
import { allLocked, anyVisible, renameRow, toggleLocked, toggleVisible } from '../edits/item-edits.ts';
import { useItemListStore, type Row } from '../edits/item-store.ts';

const { row } = defineProps<{ row: Row }>();
const [design, list] = [useDesignStore(), useItemListStore()];
const renaming = computed(() => design.renamingId === row.id);
const visible = computed(() => anyVisible(row.members));
const locked = computed(() => allLocked(row.members));
const folded = computed(() => list.folded.has(row.id));
/** A folded group bears the mark of a member that has a problem. */
const marked = computed(
  () => row.item ?? (folded.value ? row.members.find(({ id }) => design.severityOf(id)) : undefined),
);
</script>

<template>
  <li
    class="ui-row item-row"
    :class="{
      hidden: !visible || (row.item && design.isWithheld(row.item)),
      heading: !row.item,
      member: row.item?.group !== undefined,
    }"
    :aria-current="row.members.every(list.isSelected)"
    :draggable="!renaming"
  >
    <component
      :is="isPerFrame(row.item) ? Film : KINDS[row.item.kind].icon"
      v-if="row.item"
      :size="14"
      class="muted"
      aria-hidden="true"
    />
    <button
      v-else
      type="button"
      class="fold muted"
      :aria-label="t`Members of ${row.name}`"
      :aria-expanded="!folded"
      @click.stop="list.toggleFolded(row)"
    >
      <component :is="folded ? ChevronRight : ChevronDown" :size="14" aria-hidden="true" />
    </button>
    <UiRenameField
      v-if="renaming"
      :label="row.item ? t`Item name` : t`Group name`"
      :name="row.name"
      @click.stop
      @rename="renameRow(row, $event)"
      @done="design.renamingId = undefined"
    />
    <template v-else>
      <button type="button" class="name truncate" @dblclick="design.renamingId = row.id">
        {{ row.name }}
      </button>
      <ItemMarks v-if="marked" :item="marked" />
      <span class="toggle" :class="{ set: locked }" @click.stop>
        <UiIconButton
          :icon="locked ? Lock : LockOpen"
          :label="`${locked ? t`Unlock` : t`Lock`} ${row.name}`"
          @click="toggleLocked(row.members)"
        />
      </span>
      <span class="toggle" :class="{ set: !visible }" @click.stop>
        <UiIconButton
          :icon="visible ? Eye : EyeOff"
          :label="`${visible ? t`Hide` : t`Show`} ${row.name}`"
          @click="toggleVisible(row.members)"
        />
      </span>
    </template>
  </li>
</template>

<style scoped>
.item-row {
  position: relative;
  padding-right: var(--space-1);
}
.member {
  padding-left: var(--space-5);
}
.fold {
  display: flex;
  align-items: center;
  align-self: stretch;
}
.heading .name {
  font-weight: var(--weight-strong);
}
.name {
  flex: 1;
  align-self: stretch;
  margin-left: calc(-1 * var(--space-1));
  padding-left: var(--space-1);
  border-radius: var(--space-1);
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
.item-row:not(:hover, :focus-within, [aria-current='true'], :has(.set)) .toggle {
  position: absolute;
  right: calc(var(--space-1) + var(--control-height));

  &:last-child {
    right: var(--space-1);
  }
}
.item-row:not(:hover, :focus-within, [aria-current='true']) .toggle:not(.set) {
  opacity: 0;
}
</style>
