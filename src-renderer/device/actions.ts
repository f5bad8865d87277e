import { msg } from '@vfd-studio/protocol';
import { SendHorizontal, Square, X } from 'lucide-vue-next';
import { useActionGroup } from '../actions/index.ts';
import { useDeviceStore } from '../stores/device.ts';
import { useDocumentStore } from '../stores/document.ts';
import { useSendingStore } from '../stores/sending.ts';

export function useDeviceActions(): void {
  const [doc, device, sending] = [useDocumentStore(), useDeviceStore(), useSendingStore()];
  const idle = (): boolean => sending.progress === undefined;
  useActionGroup('Device', 'connect', [
    {
      id: 'device.choose',
      label: msg`Choose a device…`,
      shortcut: 'Mod+Shift+D',
      enabled: idle,
      run: () => (device.picking = true),
    },
    {
      id: 'device.reconnect',
      label: msg`Reconnect`,
      enabled: () => idle() && device.state !== 'connecting',
      run: device.reconnect,
    },
  ]);
  useActionGroup('Device', 'send', [
    {
      id: 'device.send',
      label: msg`Send to the device`,
      icon: SendHorizontal,
      shortcut: 'Mod+Enter',
      enabled: () => doc.isOpen && idle() && device.state !== 'connecting',
      run: () => sending.send(),
    },
    {
      id: 'device.cancel',
      label: msg`Cancel sending`,
      icon: X,
      shortcut: 'Mod+.',
      enabled: () => !idle(),
      run: sending.cancel,
    },
    {
      id: 'device.stopPlaying',
      label: msg`Stop playing on the device`,
      icon: Square,
      enabled: () => sending.playsOnDevice,
      run: sending.stopPlaying,
    },
    {
      id: 'device.live',
      label: msg`Live`,
      shortcut: 'Mod+Shift+Enter',
      enabled: () => doc.isOpen,
      checked: () => sending.live,
      run: () => (sending.live = !sending.live),
    },
  ]);
}
