import type { Target } from '@vfd-studio/api';
import { english, msg } from '@vfd-studio/protocol';
import { onWatcherCleanup, shallowRef, watch } from 'vue';
import { useFlashViewStore } from '../flash/view.ts';
import { useDeviceStore } from '../stores/device.ts';
import { useSendingStore } from '../stores/sending.ts';
import { inform } from '../ui/notices.ts';
import { useSourcesStore } from './store.ts';

const RETRY_MS = 2000;

/** While Live shows sources, tries a lost module again until it answers. Live redraws on any new connection. */
export function useReconnecting(): void {
  const [device, sending, sources] = [useDeviceStore(), useSendingStore(), useSourcesStore()];
  const flashView = useFlashViewStore();
  const lost = shallowRef<{ target: Target; noticeTopic: string }>();

  async function retry(): Promise<void> {
    const last = lost.value;
    if (!last || !(await device.connect(last.target))) return;
    inform(msg`The module is connected again`, undefined, last.noticeTopic);
  }

  watch(
    () => device.state,
    (state) => {
      if (state === 'connected') lost.value = undefined;
      if (state === 'lost' && device.failure)
        lost.value = { target: device.target, noticeTopic: english(device.failure.message) };
    },
    { flush: 'sync' },
  );
  watch(
    () =>
      sending.live &&
      sources.active.length > 0 &&
      lost.value?.target === device.target &&
      device.state !== 'connecting' &&
      // The user is choosing a port, or flashing units that may come up on this one.
      !device.picking &&
      !flashView.isOpen,
    (isDue) => {
      if (!isDue) return;
      const timer = setTimeout(() => void retry(), RETRY_MS);
      onWatcherCleanup(() => clearTimeout(timer));
    },
  );
}
