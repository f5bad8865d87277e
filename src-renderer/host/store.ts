import type { HostInfo } from '@vfd-studio/api';
import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { studio } from './studio.ts';
import { showError } from '../ui/notices.ts';

export const useHostStore = defineStore('host', () => {
  const info = shallowRef<HostInfo>();
  /** Whether the host has its own file dialogs. */
  const native = computed(() => info.value?.native ?? false);
  const nativeMenus = computed(() => info.value?.nativeMenus ?? false);
  studio.hostInfo().then((found) => (info.value = found), showError);
  return { info, native, nativeMenus };
});
