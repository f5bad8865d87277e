<script setup lang="ts">
import { computed } from 'vue';
import { locale, t } from '../language/index.ts';
import type { Reading } from './job-store.ts';

/** Says how old the content of a file is, since a later change on disk is not seen. */
const { reading } = defineProps<{ reading: Reading }>();
const when = computed(() =>
  new Date(reading.at).toLocaleString(locale.value, { dateStyle: 'medium', timeStyle: 'short' }),
);
</script>

<template>
  <p :class="reading.isCopy ? 'text-warning' : 'muted'">
    {{
      reading.isCopy
        ? t`A copy of ${reading.name} from ${when}. If it changed, choose it again.`
        : t`${reading.name}, as it was on ${when}.`
    }}
  </p>
</template>

<style scoped>
p {
  flex: none;
  font-size: var(--text-small);
  overflow-wrap: anywhere;
}
</style>
