<script setup lang="ts">
import type { HardwareCheck } from '@vfd-studio/design/compile';
import { listOf, Message, msg } from '@vfd-studio/protocol';
import { Play } from 'lucide-vue-next';
import { computed, nextTick, useTemplateRef } from 'vue';
import { ActionButton, useActionGroup } from '../../../actions/index.ts';
import { t } from '../../../language/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiTextField } from '../../../ui/index.ts';
import { useControlsStore } from '../controls/store.ts';
import { useExpectedPicture } from '../controls/use-expected-picture.ts';
import { useCheckStore } from './store.ts';

const { check } = defineProps<{ check: HardwareCheck }>();
const [work, tester, walk] = [useProjectStore(), useControlsStore(), useCheckStore()];
const root = useTemplateRef<HTMLElement>('root');
/** Each run starts the expected motion again, in step with the glass. */
const restart = useExpectedPicture(() => check.steps);
const assumed = computed(() => work.spec.assumptions.find(({ id }) => id === check.assumption)?.text);
const mayAnswer = computed(() => walk.onGlass && !tester.busy);

/** Leads the keyboard on, so that Enter alone walks through checks that pass. */
async function focusOn(selector: string): Promise<void> {
  await nextTick();
  root.value?.querySelector<HTMLElement>(selector)?.focus();
}

async function run(): Promise<void> {
  const sent = await walk.run();
  if (sent) restart();
  await focusOn(sent ? '.yes' : '.run');
}

async function answer(given: 'yes' | 'no' | 'skipped'): Promise<void> {
  await walk.answer(given);
  await focusOn(walk.obstacle ? '.skip' : '.run');
}

useActionGroup('Device', 'check', [
  {
    id: 'check.run',
    label: msg`Run check`,
    icon: Play,
    enabled: () => !tester.busy && !walk.obstacle,
    run,
  },
  { id: 'check.yes', label: msg`Answer yes`, enabled: mayAnswer, run: () => answer('yes') },
  { id: 'check.no', label: msg`Answer no`, enabled: mayAnswer, run: () => answer('no') },
  {
    id: 'check.skip',
    label: msg`Skip this check`,
    enabled: () => !tester.busy,
    run: () => answer('skipped'),
  },
]);
</script>

<template>
  <div ref="root" class="step ui-stack">
    <div class="ui-line">
      <h3 aria-live="polite">{{ t(check.title) }}</h3>
      <ActionButton id="check.run" class="run" :variant="walk.onGlass ? 'secondary' : 'primary'">
        {{ walk.onGlass ? t`Run again` : t`Run check` }}{{ walk.erases.length > 0 ? '…' : '' }}
      </ActionButton>
    </div>
    <dl>
      <dt class="muted">{{ t`Expect` }}</dt>
      <dd>{{ t(check.expected) }}</dd>
      <dt class="muted">{{ t`If not` }}</dt>
      <dd class="muted">{{ t(check.otherwise) }}</dd>
      <dt class="muted">{{ t`Assumed` }}</dt>
      <dd class="muted">{{ t(new Message(assumed ?? '')) }}</dd>
    </dl>
    <p v-if="walk.obstacle" class="text-warning">{{ t(walk.obstacle) }}</p>
    <p v-else-if="walk.erases.length > 0" class="text-warning">
      {{ t`This check erases ${listOf(walk.erases, 'and')}, and asks first.` }}
    </p>
    <div class="ui-line" role="group" :aria-label="t`Does the glass agree?`">
      <h4>{{ t`Does the glass agree with the preview?` }}</h4>
      <ActionButton id="check.yes" class="yes" :variant="mayAnswer ? 'primary' : 'secondary'">{{
        t`Yes`
      }}</ActionButton>
      <ActionButton id="check.no" variant="secondary">{{ t`No` }}</ActionButton>
      <ActionButton id="check.skip" class="skip" variant="ghost">{{ t`Skip` }}</ActionButton>
    </div>
    <UiTextField
      v-model="walk.note"
      :label="t`Note`"
      :placeholder="t`If not, note what it shows before you answer`"
    />
  </div>
</template>

<style scoped>
.step {
  min-width: 0;
}
.step > * {
  flex: none;
}
h3,
h4 {
  margin: 0;
  flex: 1;
  font-weight: var(--weight-strong);
}
h3 {
  font-size: var(--text-large);
}
dl {
  display: grid;
  grid-template-columns: 56px minmax(0, 1fr);
  gap: var(--space-1) var(--space-2);
  margin: 0;
}
dd {
  margin: 0;
}
</style>
