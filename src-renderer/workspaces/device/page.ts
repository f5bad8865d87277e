import { msg } from '@vfd-studio/protocol';
import { Wrench } from 'lucide-vue-next';
import { ref, watch } from 'vue';
import { runAction, useActions } from '../../actions/registry.ts';
import { useDocumentStore } from '../../stores/document.ts';

/** Whether the Device workspace stands in for the start page. */
export const devicePageOpen = ref(false);

/** It outlives the workspace, so that a look at the Inspector does not lose the place. */
export const deviceTab = ref(0);

export function useDevicePageAction(): void {
  const doc = useDocumentStore();
  watch(
    () => doc.isOpen,
    () => (devicePageOpen.value = false),
  );
  useActions([
    {
      id: 'device.setUp',
      label: msg`Set up a module`,
      menu: 'Device',
      group: 'connect',
      icon: Wrench,
      run: () => (doc.isOpen ? runAction('workspace.device') : (devicePageOpen.value = true)),
    },
  ]);
}
