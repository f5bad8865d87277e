<script setup lang="ts">
import type { Anchor } from '@vfd-studio/design/edit';
import { findScene } from '@vfd-studio/design/model';
import { Message, msg } from '@vfd-studio/protocol';
import { ArrowRightLeft, CircleAlert, CircleCheck, TriangleAlert } from 'lucide-vue-next';
import { t } from '../language/index.ts';
import { useProjectStore } from '../stores/project.ts';
import { UiButton, UiDialog, UiSegmented } from '../ui/index.ts';
import { counted } from '../ui/quantities.ts';
import ModuleCards from './ModuleCards.vue';
import { useModuleChangeStore } from './store.ts';

const ANCHORS: { value: Anchor; label: Message }[] = [
  { value: 'top-left', label: msg`Top left` },
  { value: 'centre', label: msg`Centre` },
];
const ICONS = { error: CircleAlert, warning: TriangleAlert };

const work = useProjectStore();
const change = useModuleChangeStore();
</script>

<template>
  <UiDialog
    v-model:open="change.isOpen"
    wide
    :title="t`Change module`"
    :description="
      t`Each card shows this scene on that module. Your artwork is kept, even where it lies beyond the screen.`
    "
  >
    <ModuleCards
      v-model="change.moduleId"
      :show="change.sceneOn"
      :current="work.spec.id"
      @confirm="change.confirm"
    />
    <ul class="outcome" :aria-label="t`What changes`" aria-live="polite" tabindex="0">
      <li v-if="!change.plan" class="muted">{{ t`Choose another module to see what would change.` }}</li>
      <template v-else>
        <li v-if="change.plan.problems.length === 0">
          <CircleCheck :size="14" class="text-success" aria-hidden="true" />{{ t`Everything fits.` }}
        </li>
        <li v-else class="strong">
          {{ t`${counted(change.plan.problems.length, 'problem')} on this module` }}
        </li>
        <li v-for="({ severity, message, sceneId }, index) in change.plan.problems" :key="index">
          <component
            :is="ICONS[severity]"
            :size="14"
            :class="`text-${severity}`"
            role="img"
            :aria-label="severity === 'error' ? t`error` : t`warning`"
          />
          {{ t(message) }}
          <span v-if="work.project.scenes.length > 1" class="muted scene">
            {{ findScene(work.project, sceneId)?.name }}
          </span>
        </li>
        <li v-for="(adjustment, index) in change.plan.adjustments" :key="`text ${index}`" class="muted">
          <ArrowRightLeft :size="14" aria-hidden="true" />{{ t(adjustment) }}
        </li>
      </template>
    </ul>
    <template #footer>
      <div class="anchor">
        <span class="muted">{{ t`Keep in place` }}</span>
        <UiSegmented v-model="change.anchor" :label="t`Keep in place`" :options="ANCHORS" />
      </div>
      <UiButton @click="change.isOpen = false">{{ t`Cancel` }}</UiButton>
      <UiButton variant="primary" :disabled="!change.plan" @click="change.confirm">{{
        t`Change module`
      }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.outcome {
  flex: none;
  height: 116px;
  padding: var(--space-2) var(--space-3);
  overflow-y: auto;
  border-radius: var(--radius);
  background: var(--color-canvas);
}
li {
  display: flex;
  gap: var(--space-2);
  padding: 2px 0;
}
svg {
  flex: none;
  margin-top: 2px;
}
.scene {
  margin-left: auto;
}
.anchor {
  display: grid;
  grid-template-columns: auto 160px;
  align-items: center;
  gap: var(--space-2);
  margin-right: auto;
}
</style>
