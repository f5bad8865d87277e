<script setup lang="ts">
import { listOf } from '@vfd-studio/protocol';
import { ActionButton } from '../actions/index.ts';
import { t } from '../language/index.ts';
import { SOURCE_NAMES, useSourcesStore } from './store.ts';

const sources = useSourcesStore();
</script>

<template>
  <ActionButton v-if="sources.active.length > 0" id="device.sources" variant="ghost" side="top">{{
    t`Sources: ${listOf(sources.active.map((kind) => SOURCE_NAMES[kind]))}`
  }}</ActionButton>
</template>
