<script setup lang="ts">
import type { Draft } from '@vfd-studio/api';
import { msg } from '@vfd-studio/protocol';
import { useAsyncState } from '@vueuse/core';
import { onScopeDispose } from 'vue';
import { studio } from '../host/studio.ts';
import { locale, t } from '../language/index.ts';
import { useDocumentStore } from '../stores/document.ts';
import { UiButton } from '../ui/index.ts';
import { showError } from '../ui/notices.ts';
import { question } from '../ui/prompt.ts';

const doc = useDocumentStore();
const { state: drafts, execute: refresh } = useAsyncState(() => studio.listDrafts(), [], {
  onError: showError,
  resetOnExecute: false,
});
onScopeDispose(studio.on('windowClosed', () => void refresh()));

function keptAt({ savedAt }: Draft): string {
  return savedAt
    ? new Date(savedAt).toLocaleString(locale.value, { dateStyle: 'medium', timeStyle: 'short' })
    : '';
}

async function recover(draft: Draft): Promise<void> {
  await doc.recover(draft.id).catch(showError);
  if (!doc.isOpen) await refresh();
}

async function discard(draft: Draft): Promise<void> {
  const answer = await question.ask({
    title: msg`Discard the unsaved work on "${draft.name}"?`,
    text: msg`This cannot be undone.`,
    yes: msg`Discard`,
  });
  if (answer !== 'yes') return;
  await studio.discardDraft(draft.id).catch(showError);
  await refresh();
}
</script>

<template>
  <section v-if="drafts.length > 0" class="recovery" :aria-label="t`Unsaved work`">
    <h2>{{ t`Unsaved work` }}</h2>
    <p class="muted">{{ t`VFD Studio closed before these changes were saved.` }}</p>
    <ul>
      <li v-for="draft in drafts" :key="draft.id">
        <span v-if="draft.problem" class="about">{{ t(draft.problem) }}</span>
        <span v-else class="about truncate">
          {{ draft.name }} <span class="muted time">{{ keptAt(draft) }}</span>
        </span>
        <UiButton
          v-if="!draft.problem"
          variant="primary"
          :aria-label="t`Recover ${draft.name}`"
          @click="recover(draft)"
        >
          {{ t`Recover` }}
        </UiButton>
        <UiButton :aria-label="t`Discard ${draft.name}`" @click="discard(draft)">{{ t`Discard` }}</UiButton>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.recovery {
  padding: var(--space-3) var(--space-4);
  border: 1px solid var(--color-accent);
  border-radius: var(--radius-large);
  background: var(--color-panel);
}
h2 {
  font-size: var(--text-large);
  font-weight: var(--weight-strong);
}
li {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  margin-top: var(--space-2);
}
.about {
  flex: 1;
  min-width: 0;
}
.time {
  margin-left: var(--space-2);
}
</style>
