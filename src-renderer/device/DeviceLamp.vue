<script setup lang="ts">
import { useDeviceStore } from '../stores/device.ts';

const device = useDeviceStore();
</script>

<template>
  <span class="lamp" :class="device.state" />
</template>

<style scoped>
.lamp {
  flex: none;
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--color-danger);
}
.connected {
  background: var(--color-success);
}
.connecting {
  background: var(--color-text-muted);
}
</style>
