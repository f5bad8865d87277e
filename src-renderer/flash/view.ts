import { inputError } from '@vfd-studio/api';
import { msg } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { ref } from 'vue';
import { useDeviceStore } from '../stores/device.ts';
import { useSendingStore } from '../stores/sending.ts';
import { inform } from '../ui/notices.ts';

/** Whether the Flash view stands in the editor's place. The open project waits behind it, untouched. */
export const useFlashViewStore = defineStore('flash-view', () => {
  const [device, sending] = [useDeviceStore(), useSendingStore()];
  const isOpen = ref(false);

  /** The editor lets go of its device, so that it neither holds a unit's port nor draws on a unit. */
  async function enter(): Promise<void> {
    if (isOpen.value) return;
    if (sending.progress) {
      throw inputError(msg`The editor is still sending.`, msg`Wait for it to end, or cancel it.`);
    }
    sending.live = false;
    sending.stopPlaying();
    isOpen.value = true;
    if (device.target.kind === 'virtual') return;
    if (device.connection) inform(msg`The editor let go of ${device.connection.label}`);
    await device.connect({ kind: 'virtual' });
  }

  return { isOpen, enter };
});
