<script setup lang="ts">
import type { Project } from '@vfd-studio/design/model';
import { getModule } from '@vfd-studio/protocol';
import { useAsyncState } from '@vueuse/core';
import { ActionButton } from '../actions/index.ts';
import FileList from '../files/FileList.vue';
import RecoveryOffer from '../files/RecoveryOffer.vue';
import { studio } from '../host/studio.ts';
import { t } from '../language/index.ts';
import ProjectThumbnail from '../preview/ProjectThumbnail.vue';
import { useDocumentStore } from '../stores/document.ts';
import { showError } from '../ui/notices.ts';
import { useProjectStore } from '../stores/project.ts';
import { coverPicture, coverScene, loadExamples, titleOf } from './examples.ts';

const [doc, work] = [useDocumentStore(), useProjectStore()];
const { state: examples } = useAsyncState(loadExamples, [], { onError: showError });
const { state: recent } = useAsyncState(studio.listRecentFiles(), [], { onError: showError });

/** At the scene that its card shows. */
async function open(example: Project): Promise<void> {
  if (await doc.show(example)) work.selectCanvas(coverScene(example).id);
}
</script>

<template>
  <main class="start-page">
    <div class="column">
      <header>
        <h1>VFD Studio</h1>
        <p class="lead muted">
          {{ t`Design for a vacuum fluorescent display, see it glow, and send it to the glass.` }}
        </p>
        <div class="ways-in">
          <ActionButton id="file.new" variant="primary" />
          <ActionButton id="file.open" variant="secondary" />
          <ActionButton id="file.import" variant="secondary" />
          <ActionButton id="file.standalone" variant="secondary" />
          <ActionButton id="device.setUp" variant="secondary" />
          <ActionButton id="file.flash" variant="secondary" />
          <span class="hint muted">{{ t`or drop a picture or a job anywhere in this window` }}</span>
        </div>
      </header>
      <RecoveryOffer />
      <section v-if="recent.length > 0" :aria-label="t`Recent`">
        <h2>{{ t`Recent` }}</h2>
        <FileList class="recent" :label="t`Recent files`" :files="recent" show-folders @choose="doc.open" />
      </section>
      <section :aria-label="t`Examples`">
        <h2>{{ t`Examples` }}</h2>
        <ul class="examples">
          <li v-for="example in examples" :key="example.name">
            <button type="button" class="example" @click="open(example)">
              <ProjectThumbnail :picture-of="coverPicture" style="aspect-ratio: 5 / 2" :project="example" />
              <span class="caption">
                <span class="truncate name">{{ t(titleOf(example)) }}</span>
                <span class="muted">{{ getModule(example.module).spec.model }}</span>
              </span>
            </button>
          </li>
        </ul>
      </section>
    </div>
  </main>
</template>

<style scoped>
.start-page {
  flex: 1;
  padding: 5vh var(--space-6) var(--space-6);
  overflow-y: auto;
}
.column {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-5);
  max-width: clamp(1020px, 70vw, 1360px);
  margin: 0 auto;
}
h1 {
  font-size: var(--text-title);
  font-weight: var(--weight-strong);
  letter-spacing: -0.02em;
}
.lead {
  font-size: var(--text-large);
}
.ways-in {
  --control-height: 34px;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-2);
  margin-top: var(--space-5);
}
.hint {
  margin-left: var(--space-2);
}
h2 {
  margin-bottom: var(--space-3);
  font-size: var(--text-large);
  font-weight: var(--weight-strong);
}
.examples {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--space-4);
}
.example {
  display: block;
  width: 100%;
  overflow: hidden;
  border: 1px solid var(--color-border);
  border-radius: var(--radius-large);
  background: var(--color-panel);
  cursor: pointer;
}
.example:hover {
  border-color: var(--color-accent);
}
.caption {
  display: flex;
  justify-content: space-between;
  padding: var(--space-2) var(--space-3);
}
.name {
  font-weight: 500;
}
.recent {
  margin: 0 calc(-1 * var(--space-2));
}
</style>
