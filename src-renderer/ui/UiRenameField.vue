<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from 'vue';

/** Takes the place of a row's name until Enter, Escape or a click elsewhere. */
const { name } = defineProps<{ name: string; label: string }>();
const emit = defineEmits<{ rename: [name: string]; done: [] }>();
const typed = ref(name);
const input = useTemplateRef('input');

onMounted(() => {
  input.value?.focus();
  input.value?.select();
});

function finish(): void {
  if (typed.value.trim() && typed.value !== name) emit('rename', typed.value.trim());
  emit('done');
}

function onKey(event: KeyboardEvent): void {
  if (event.isComposing) return;
  if (event.key === 'Escape') typed.value = name;
  if (event.key === 'Escape' || event.key === 'Enter') input.value?.blur();
}
</script>

<template>
  <input
    ref="input"
    v-model="typed"
    class="ui-input"
    :aria-label="label"
    maxlength="200"
    spellcheck="false"
    @keydown="onKey"
    @blur="finish"
  />
</template>
