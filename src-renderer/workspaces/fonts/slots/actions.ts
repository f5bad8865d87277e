import { msg } from '@vfd-studio/protocol';
import { Plus, Trash2 } from 'lucide-vue-next';
import { useActions } from '../../../actions/index.ts';
import { useSendingStore } from '../../../stores/sending.ts';
import { useFontStore } from '../store.ts';
import { useSlotStore } from './store.ts';

export function useSlotActions(): void {
  const [slots, fonts, sending] = [useSlotStore(), useFontStore(), useSendingStore()];
  const canReachFlash = (): boolean => slots.offered?.storable === true && !sending.progress;
  const editing = { menu: 'Edit', group: 'slots' } as const;
  const flash = { menu: 'Device', group: 'slots', enabled: canReachFlash } as const;
  useActions([
    {
      ...editing,
      id: 'slots.assign',
      label: msg`Assign the selected glyphs to slots`,
      icon: Plus,
      enabled: () => slots.size !== undefined && fonts.selected.length > 0,
      run: slots.assignSelected,
    },
    {
      ...editing,
      id: 'slots.free',
      label: msg`Free the slot`,
      icon: Trash2,
      enabled: () => slots.chosenIndex >= 0,
      run: slots.freeChosen,
    },
    {
      ...flash,
      id: 'slots.store',
      label: msg`Store user characters in flash…`,
      enabled: () => canReachFlash() && slots.settings.assigned.length > 0,
      run: () => slots.actOnFlash('store'),
    },
    {
      ...flash,
      id: 'slots.transfer',
      label: msg`Transfer stored user characters to RAM`,
      run: () => slots.actOnFlash('transfer'),
    },
    {
      ...flash,
      id: 'slots.delete',
      label: msg`Delete stored user characters…`,
      run: () => slots.actOnFlash('delete'),
    },
  ]);
}
