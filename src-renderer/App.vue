<script setup lang="ts">
import { TooltipProvider } from 'reka-ui';
import NoticeStack from './frame/NoticeStack.vue';
import StudioWindow from './frame/StudioWindow.vue';
import { useHostStore } from './stores/host.ts';

const host = useHostStore();
</script>

<template>
  <TooltipProvider :delay-duration="500" disable-hoverable-content ignore-non-keyboard-focus>
    <StudioWindow v-if="host.info" />
    <NoticeStack />
  </TooltipProvider>
</template>
