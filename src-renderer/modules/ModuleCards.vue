<script setup lang="ts">
import type { Project } from '@vfd-studio/design/model';
import { english, modules, type ModuleSpec } from '@vfd-studio/protocol';
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui';
import { computed } from 'vue';
import { t } from '../language/index.ts';
import ProjectThumbnail from '../preview/ProjectThumbnail.vue';
import { linkNames, millimetres, sizeInWords } from '../preview/module-facts.ts';

const { show } = defineProps<{
  /** What a module's card has on its glass. */
  show: (spec: ModuleSpec) => Project;
  current?: string;
}>();
const chosen = defineModel<string>({ required: true });
const emit = defineEmits<{ confirm: [] }>();

const cards = computed(() =>
  modules.map(({ spec }) => ({ spec, project: show(spec), size: millimetres(spec) })),
);

function confirm(id: string): void {
  chosen.value = id;
  emit('confirm');
}
</script>

<template>
  <RadioGroupRoot v-model="chosen" class="module-cards" :aria-label="t`Module`">
    <RadioGroupItem
      v-for="{ spec, project, size } in cards"
      :key="spec.id"
      :value="spec.id"
      class="module-card"
      :aria-label="`${spec.maker} ${spec.model}, ${sizeInWords(spec)}`"
      @dblclick="confirm(spec.id)"
      @keydown.enter="confirm(spec.id)"
    >
      <ProjectThumbnail :project="project" />
      <span class="line">
        <span class="headline">{{ spec.model }}</span>
        <span class="muted">{{ spec.maker }}{{ spec.id === current ? t` · in use` : '' }}</span>
        <span class="end"
          >{{ sizeInWords(spec) }}{{ spec.levels > 2 ? t`, ${spec.levels} levels` : '' }}</span
        >
      </span>
      <span class="line muted">
        <span v-for="link in linkNames(spec)" :key="english(link)" class="link">{{ t(link) }}</span>
        <span class="end">{{ Math.round(size.width) }} × {{ Math.round(size.height) }} mm</span>
      </span>
    </RadioGroupItem>
  </RadioGroupRoot>
</template>

<style scoped>
.module-cards {
  display: grid;
  flex: none;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-3);
}
.module-cards :deep(.module-card) {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  padding-bottom: 10px;
  overflow: hidden;
  border: 1px solid var(--color-border);
  border-radius: var(--radius-large);
  outline-offset: 2px;
  background: var(--color-raised);
  cursor: pointer;
}
.module-cards :deep(.module-card:hover) {
  border-color: var(--color-border-strong);
}
.module-cards :deep(.module-card[data-state='checked']) {
  border-color: var(--color-accent);
  background: var(--color-accent-soft);
  box-shadow: 0 0 0 1px var(--color-accent);
}
.module-cards .project-thumbnail {
  height: 144px;
  aspect-ratio: auto;
  padding: 2px var(--space-2);
}
.line {
  display: flex;
  align-items: baseline;
  gap: 6px;
  padding: 0 var(--space-3);
  white-space: nowrap;
}
.link {
  padding: 0 6px;
  border-radius: var(--radius);
  box-shadow: inset 0 0 0 1px var(--color-border-strong);
  font-size: var(--text-small);
}
.end {
  margin-left: auto;
}
</style>
