<script setup lang="ts">
import { describeLine } from '@vfd-studio/api';
import { Message, msg } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';
import ConnectorDrawing from './ConnectorDrawing.vue';
import JumperDrawing from './JumperDrawing.vue';
import { useSetupStore } from './store.ts';

const setup = useSetupStore();
const setting = computed(() => {
  const label = new Message(setup.hookup?.label ?? '');
  return setup.hookup?.id === 'serial' ? msg`${label}, ${describeLine(setup.form)}` : label;
});
</script>

<template>
  <div v-if="setup.hookup" class="hookup-sheet">
    <section class="ui-card">
      <h2 class="strong">
        {{ t`Jumpers` }}
        <span class="muted">
          {{ t`${setting}. Set them with the power off.` }}
        </span>
      </h2>
      <JumperDrawing :jumpers="setup.jumpers" />
    </section>
    <section v-for="connector in setup.hookup.connectors" :key="connector.name" class="ui-card">
      <h2 class="strong">
        {{ t(new Message(connector.name)) }}
        <span class="muted">{{ t(new Message(connector.part ?? '')) }}</span>
      </h2>
      <ConnectorDrawing :connector="connector" />
    </section>
    <footer>
      <p v-for="note in setup.hookup.notes" :key="note">{{ t(new Message(note)) }}</p>
      <p class="muted">
        {{
          t`From the datasheet: ${new Message(setup.hookup.source)}. The drawings give names and numbers, not places: find pin 1 on the board. In and out are as the module sees them.`
        }}
      </p>
    </footer>
  </div>
</template>

<style scoped>
.hookup-sheet {
  --scale: 1px;
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-3);
  padding: var(--space-3);
}
@media (width >= 1700px) {
  .hookup-sheet {
    --scale: 1.3px;
  }
}
section {
  flex: 1 1 auto;
  padding: var(--space-2) var(--space-3);
}
h2 span {
  margin-left: var(--space-1);
  font-weight: 400;
}
svg {
  display: block;
  width: calc(var(--width) * var(--scale));
  max-width: 100%;
  margin: 0 auto;
}
footer {
  display: grid;
  gap: var(--space-1);
  width: 100%;
  padding: 0 var(--space-1);
}
</style>
