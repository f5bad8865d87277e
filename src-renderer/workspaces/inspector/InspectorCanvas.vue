<script setup lang="ts">
import { msg } from '@vfd-studio/protocol';
import { Activity } from 'lucide-vue-next';
import { computed } from 'vue';
import { ActionButton } from '../../actions/index.ts';
import { t } from '../../language/index.ts';
import { UiEmptyState, UiFailure } from '../../ui/index.ts';
import { useInspectorActions } from './actions.ts';
import { useCaptureStore } from './capture-store.ts';
import CommandList from './CommandList.vue';
import MemoryView from './MemoryView.vue';
import PasteDialog from './PasteDialog.vue';
import { useInspectorStore } from './store.ts';
import TraceBar from './TraceBar.vue';
import { useTrafficStore } from './traffic-store.ts';

const [inspector, captures, traffic] = [useInspectorStore(), useCaptureStore(), useTrafficStore()];
useInspectorActions();

const empty = computed(
  () =>
    ({
      scene: { title: msg`This scene sends nothing`, text: msg`Draw something, or mend its problems.` },
      live: {
        title: msg`No traffic yet`,
        text: msg`Press Send, switch on Live, or send a command from the console.`,
      },
      capture: {
        title: captures.file ? msg`${captures.file.name} holds no bytes` : msg`No capture is open`,
        text: msg`Open or paste bytes, hex, or the log of an analyser, a terminal or Wireshark.`,
      },
      listen: traffic.listening
        ? {
            title: msg`Waiting for bytes`,
            text: msg`Point your firmware at the other end of ${traffic.listening.label}.`,
          }
        : {
            title: msg`Be the module`,
            text: msg`Choose a serial port and press Listen. What your firmware sends appears here.`,
          },
    })[inspector.source],
);
</script>

<template>
  <section class="inspector" :aria-label="t`Inspector`">
    <TraceBar />
    <div v-if="inspector.count > 0" class="panes">
      <CommandList />
      <MemoryView v-if="inspector.showsMemory" />
    </div>
    <div v-else class="nothing">
      <UiFailure v-if="inspector.source === 'capture' && captures.failure" v-bind="captures.failure" />
      <UiEmptyState v-else :icon="Activity" :title="t(empty.title)" :text="t(empty.text)">
        <ActionButton v-if="inspector.source === 'capture'" id="inspector.open" variant="primary" />
      </UiEmptyState>
    </div>
    <PasteDialog />
  </section>
</template>

<style scoped>
.inspector {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}
.panes {
  display: flex;
  min-height: 0;
  background: light-dark(var(--color-raised), var(--color-canvas));
}
.nothing {
  display: grid;
  place-items: center;
  padding: var(--space-4);
  overflow: auto;
}
</style>
