import { msg } from '@vfd-studio/protocol';
import { FileCode, Lock, LockOpen, Pin } from 'lucide-vue-next';
import { useActions } from '../../actions/index.ts';
import { useExportStore } from '../../export/store.ts';
import { useProjectStore } from '../../stores/project.ts';
import { useMemoryStore } from './store.ts';

export function useMemoryActions(): void {
  const [work, memory, exporting] = [useProjectStore(), useMemoryStore(), useExportStore()];
  useActions([
    {
      id: 'memory.pin',
      label: msg`Pin to an address`,
      menu: 'Scene',
      group: 'memory',
      icon: Pin,
      checked: () => memory.pin !== undefined,
      run: memory.togglePin,
    },
    ...memory.banks.flatMap((bank) => {
      const { sector } = bank;
      if (!sector) return [];
      const isReserved = (): boolean => work.project.reservedSectors.includes(sector);
      return {
        id: `memory.reserve.${bank.id}`,
        label: msg`Reserve sector ${sector}`,
        menu: 'Edit' as const,
        group: 'memory',
        get icon() {
          return isReserved() ? Lock : LockOpen;
        },
        checked: isReserved,
        run: (): void => memory.toggleReserved(bank),
      };
    }),
    {
      id: 'memory.export',
      label: msg`Export addresses…`,
      menu: 'File',
      group: 'import',
      icon: FileCode,
      run(): void {
        exporting.format = 'c-addresses';
        exporting.open();
      },
    },
  ]);
}
