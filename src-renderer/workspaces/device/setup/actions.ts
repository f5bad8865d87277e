import { msg } from '@vfd-studio/protocol';
import { Unplug } from 'lucide-vue-next';
import { useActionGroup } from '../../../actions/index.ts';
import { studio } from '../../../host/studio.ts';
import { useDeviceStore } from '../../../stores/device.ts';
import { useSendingStore } from '../../../stores/sending.ts';
import { useSetupStore } from './store.ts';

export function useSetupActions(): void {
  const [setup, device, sending] = [useSetupStore(), useDeviceStore(), useSendingStore()];
  const ready = (): boolean =>
    setup.target !== undefined && !setup.probing && !sending.progress && device.state !== 'connecting';
  useActionGroup('Device', 'setup', [
    {
      id: 'setup.connect',
      label: msg`Connect with these settings`,
      enabled: ready,
      run: setup.connect,
    },
    {
      id: 'setup.probe',
      label: msg`Find baud and parity`,
      enabled: () => setup.canBeProbed && ready(),
      run: setup.probe,
    },
    {
      id: 'setup.cancelProbe',
      label: msg`Stop searching`,
      enabled: () => setup.probing !== undefined,
      run: () => studio.cancelProbe(),
    },
    {
      id: 'setup.disconnect',
      label: msg`Disconnect`,
      icon: Unplug,
      enabled: () => device.target.kind !== 'virtual' && !sending.progress,
      run: () => device.connect({ kind: 'virtual' }),
    },
  ]);
}
