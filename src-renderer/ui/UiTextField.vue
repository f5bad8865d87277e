<script setup lang="ts">
const { rows = 3 } = defineProps<{ label: string; multiline?: boolean; rows?: number }>();
const text = defineModel<string>({ required: true });
</script>

<template>
  <textarea
    v-if="multiline"
    v-model="text"
    class="ui-input lines"
    :rows="rows"
    :aria-label="label"
    spellcheck="false"
  />
  <input v-else v-model="text" class="ui-input" :aria-label="label" spellcheck="false" autocomplete="off" />
</template>

<style scoped>
.lines {
  height: auto;
  padding-block: 5px;
  resize: none;
}
</style>
