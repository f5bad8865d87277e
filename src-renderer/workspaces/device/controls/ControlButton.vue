<script setup lang="ts">
import { toValue } from 'vue';
import { ActionButton } from '../../../actions/index.ts';
import { actions } from '../../../actions/registry.ts';
import { t } from '../../../language/index.ts';

/** `short` marks a word that makes sense only beside its field's label, so a screen reader gets the action's. */
defineProps<{ id: string; short?: boolean }>();
</script>

<template>
  <ActionButton :id variant="secondary" :aria-label="short ? t(toValue(actions.get(id)?.label)) : undefined"
    ><slot
  /></ActionButton>
</template>
