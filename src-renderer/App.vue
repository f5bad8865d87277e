<script setup lang="ts">
import { TooltipProvider } from 'reka-ui';
import { useShortcuts } from './actions/keyboard.ts';
import { workspaces } from './workspaces/index.ts';

useShortcuts();
</script>

<template>
  <TooltipProvider :delay-duration="500">
    <component :is="workspaces[0]?.canvas" />
  </TooltipProvider>
</template>
