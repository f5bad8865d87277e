<script setup lang="ts">
import type { Problem } from '@vfd-studio/design/compile';
import { msg } from '@vfd-studio/protocol';
import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-vue-next';
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';
import { computed, ref } from 'vue';
import { runAction, useActionGroup } from '../actions/index.ts';
import { t } from '../language/index.ts';
import { useFixingStore } from '../stores/fixing.ts';
import { useProblemStore } from '../stores/problems.ts';
import { useProjectStore } from '../stores/project.ts';
import { UiButton, UiEmptyState } from '../ui/index.ts';
import { counted } from '../ui/quantities.ts';
import { useTimelineStore } from '../workspaces/timeline/store.ts';

const ICONS = { error: CircleAlert, warning: TriangleAlert, none: CircleCheck };
const MOST_LISTED = 200;

const work = useProjectStore();
const open = ref(false);
const found = useProblemStore();
const problems = computed(() => found.all);
const worst = computed(() =>
  problems.value.some(({ severity }) => severity === 'error')
    ? 'error'
    : (problems.value[0]?.severity ?? 'none'),
);

useActionGroup('View', 'panes', [
  {
    id: 'view.problems',
    label: msg`Problems`,
    shortcut: 'Mod+Shift+M',
    run: () => (open.value = true),
  },
]);

function choose(fix: NonNullable<Problem['fix']>): void {
  useFixingStore().applyFix(fix);
  if (fix.opens) open.value = false;
}

function selectCause({ sceneId, itemId, cueId }: Problem): void {
  if (sceneId !== undefined && sceneId !== work.canvas.id) work.selectCanvas(sceneId);
  if (itemId !== undefined) work.selectItems([{ id: itemId }]);
  if (cueId !== undefined) useTimelineStore().cueId = cueId;
  const workspace = (itemId && 'design') ?? (cueId && 'timeline');
  if (workspace) void runAction(`workspace.${workspace}`);
}
</script>

<template>
  <PopoverRoot v-model:open="open">
    <PopoverTrigger as-child>
      <UiButton variant="ghost">
        <component :is="ICONS[worst]" :size="13" :class="`text-${worst}`" aria-hidden="true" />
        {{ problems.length > 0 ? t(counted(problems.length, 'problem')) : t`No problems` }}
      </UiButton>
    </PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="ui-popup" side="top" align="end" :side-offset="8" :collision-padding="8">
        <ul v-if="problems.length > 0" :aria-label="t`Problems`">
          <li v-for="(problem, index) in problems.slice(0, MOST_LISTED)" :key="index">
            <button type="button" class="ui-row cause" @click="selectCause(problem)">
              <component
                :is="ICONS[problem.severity]"
                :size="16"
                :class="`text-${problem.severity}`"
                role="img"
                :aria-label="problem.severity === 'error' ? t`error` : t`warning`"
                :aria-hidden="false"
              />
              <span
                >{{ t(problem.message) }}<br /><span class="muted">{{ t(problem.remedy) }}</span></span
              >
            </button>
            <UiButton v-if="problem.fix" class="fix" wraps @click="choose(problem.fix)">{{
              t(problem.fix.label)
            }}</UiButton>
          </li>
          <li v-if="problems.length > MOST_LISTED" class="cause muted">
            {{ t`${problems.length - MOST_LISTED} more will be listed as these are mended.` }}
          </li>
        </ul>
        <UiEmptyState v-else :title="t`No problems`" :text="t`The module can show this project as it is.`" />
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
ul {
  width: 400px;
  max-height: 50vh;
  overflow-wrap: anywhere;
}
.cause {
  align-items: flex-start;
  padding: var(--space-2);
}
.fix {
  margin: var(--space-1) 0 var(--space-2) 32px;
}
</style>
