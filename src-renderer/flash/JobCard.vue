<script setup lang="ts">
import { FileLock2 } from 'lucide-vue-next';
import { computed } from 'vue';
import { ActionButton } from '../actions/index.ts';
import { t } from '../language/index.ts';
import GlowDisplay from '../preview/GlowDisplay.vue';
import { UiButton, UiEmptyState, UiFailure } from '../ui/index.ts';
import { useUnitFieldsStore } from './fields-store.ts';
import FileAge from './FileAge.vue';
import FlashCard from './FlashCard.vue';
import { useJobStore } from './job-store.ts';
import { useProductionStore } from './store.ts';

const [production, jobs, fields] = [useProductionStore(), useJobStore(), useUnitFieldsStore()];
const picture = computed(() =>
  jobs.opened && jobs.opened.checksum === production.job?.checksum ? jobs.opened.preview : undefined,
);
</script>

<template>
  <FlashCard :step="1" :title="t`Job`" :done="production.job && !jobs.refusal">
    <template v-if="production.job && !jobs.refusal" #actions>
      <ActionButton id="flash.open" variant="ghost">{{ t`Change…` }}</ActionButton>
    </template>
    <div v-if="jobs.refusal" class="middle">
      <UiFailure v-bind="jobs.refusal" />
      <ActionButton id="flash.open" variant="primary" />
      <UiButton v-if="production.job" @click="jobs.refusal = undefined">{{
        t`Keep "${production.job.name}"`
      }}</UiButton>
    </div>
    <template v-else-if="production.job && production.spec">
      <div class="glass">
        <GlowDisplay v-if="picture" :picture :spec="production.spec" />
        <UiEmptyState v-else :title="t`No preview`" :text="t`Open the job again to see it.`" />
      </div>
      <p class="name headline truncate">{{ production.job.name }}</p>
      <dl class="flash-facts">
        <dt>{{ t`Module` }}</dt>
        <dd>{{ production.spec.maker }} {{ production.spec.model }}</dd>
        <dt>{{ t`Checksum` }}</dt>
        <dd class="checksum">{{ production.job.checksum }}</dd>
      </dl>
      <FileAge v-if="jobs.reading" :reading="jobs.reading" />
      <FileAge v-if="fields.tableReading" :reading="fields.tableReading" />
    </template>
    <div v-else class="middle">
      <UiEmptyState
        :icon="FileLock2"
        :title="t`No job yet`"
        :text="t`Open a .vfdjob file, or drop one here.`"
      >
        <ActionButton id="flash.open" variant="primary" />
      </UiEmptyState>
    </div>
  </FlashCard>
</template>

<style scoped>
.middle {
  display: grid;
  flex: 1;
  align-content: center;
  gap: var(--space-2);
}
.glass {
  flex: 1;
  min-height: 0;
  padding: var(--space-1);
  overflow: hidden;
  border-radius: var(--radius);
  background: var(--color-glass);
}
.name {
  flex: none;
}
.checksum {
  max-width: 32.5ch;
  font-family: var(--font-mono);
}
</style>
