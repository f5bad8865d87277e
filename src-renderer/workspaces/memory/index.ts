import { getDriver } from '@vfd-studio/design/modules';
import type { ModuleSpec } from '@vfd-studio/protocol';
import { MemoryStick } from 'lucide-vue-next';
import MemoryCanvas from './MemoryCanvas.vue';
import MemoryProperties from './MemoryProperties.vue';

export const memoryWorkspace = {
  id: 'memory',
  label: 'Memory',
  icon: MemoryStick,
  canvas: MemoryCanvas,
  properties: MemoryProperties,
  isOffered: ({ id }: ModuleSpec): boolean => getDriver(id).pictureMemory !== undefined,
};
