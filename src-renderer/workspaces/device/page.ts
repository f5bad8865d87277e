import { msg } from '@vfd-studio/protocol';
import { Wrench } from 'lucide-vue-next';
import { ref, watch } from 'vue';
import { runAction, useActionGroup } from '../../actions/registry.ts';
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
  useActionGroup('Device', 'connect', [
    {
      id: 'device.setUp',
      label: msg`Set up a module`,
      icon: Wrench,
      run: () => (doc.isOpen ? runAction('workspace.device') : (devicePageOpen.value = true)),
    },
  ]);
}
