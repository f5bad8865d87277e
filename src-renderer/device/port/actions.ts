import { msg } from '@vfd-studio/protocol';
import { effectScope, watch } from 'vue';
import { useActions } from '../../actions/index.ts';
import { usePortStore } from './store.ts';

/** The menu has the entry only while the project's module has a port. */
export function usePortActions(): void {
  const panel = usePortStore();
  const run = (): boolean => (panel.open = true);
  watch(
    () => panel.port,
    (port, _before, onCleanup) => {
      panel.open = false;
      if (!port) return;
      const offer = effectScope();
      offer.run(() =>
        useActions([{ id: 'device.port', label: msg`Module port…`, menu: 'Device', group: 'port', run }]),
      );
      onCleanup(() => offer.stop());
    },
    { immediate: true },
  );
}
