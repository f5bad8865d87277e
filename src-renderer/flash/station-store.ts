import type { FieldValues } from '@vfd-studio/design/model';
import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';

/** What this station's technician has chosen, beside the job, the devices and the fields. */
export const useStationStore = defineStore('station', () => {
  const checkByEye = ref(true);
  /** How many units are to pass. */
  const target = ref<number>();
  /** By a port's path. */
  const names = ref(new Map<string, string>());
  /** The scanned values for the next start. */
  const scanned = shallowRef<FieldValues>();

  const portName = (port: string): string => names.value.get(port) ?? port;

  return { checkByEye, target, names, scanned, portName };
});
