<script setup lang="ts">
import { TooltipProvider } from 'reka-ui';
import NoticeStack from './shell/NoticeStack.vue';
import StudioWindow from './shell/StudioWindow.vue';
import { useHostStore } from './host/store.ts';

const host = useHostStore();
</script>

<template>
  <TooltipProvider :delay-duration="500" disable-hoverable-content ignore-non-keyboard-focus>
    <StudioWindow v-if="host.info" />
    <NoticeStack />
  </TooltipProvider>
</template>
