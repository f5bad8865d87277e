<script setup lang="ts">
import { useProjectStore } from '../../../stores/project.ts';
import { UiMeter, UiSection } from '../../../ui/index.ts';

const work = useProjectStore();
</script>

<template>
  <UiSection v-if="work.compiled.memory.length > 0" title="User characters">
    <UiMeter
      v-for="{ title, used, capacity } in work.compiled.memory"
      :key="title"
      :label="title"
      :value="used"
      :max="capacity"
    />
  </UiSection>
</template>
