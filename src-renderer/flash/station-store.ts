import { NEW_STATION, type Station, type StationDevices, type StationFields } from '@vfd-studio/api';
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { studio } from '../host/studio.ts';
import { showError } from '../ui/notices.ts';

/** What the technician has chosen. Each change is stored, and returns after a restart. */
export const useStationStore = defineStore('station', () => {
  const operator = ref(NEW_STATION.operator);
  const checkByEye = ref(NEW_STATION.checkByEye);
  /** How many units are to pass. */
  const target = ref<number>();
  const portNames = shallowRef(NEW_STATION.portNames);
  const devices = shallowRef<StationDevices>();
  const fields = shallowRef<StationFields>();
  const counts = shallowRef<Station['counts']>();
  const reopens = ref(false);
  const isRead = ref(false);

  const portName = (port: string): string => portNames.value.find(({ path }) => path === port)?.name ?? port;

  /** A port that is named after its own path has no name. */
  function namePort(path: string, name: string): void {
    const others = portNames.value.filter((port) => port.path !== path);
    portNames.value = name === path ? others : [...others, { path, name }];
  }

  const whole = (): Station => ({
    operator: operator.value,
    checkByEye: checkByEye.value,
    target: target.value,
    portNames: portNames.value,
    devices: devices.value,
    fields: fields.value,
    counts: counts.value,
    reopens: reopens.value,
  });

  async function read(): Promise<void> {
    const stored = (await studio.readStation().catch(showError)) ?? NEW_STATION;
    operator.value = stored.operator;
    checkByEye.value = stored.checkByEye;
    target.value = stored.target;
    portNames.value = stored.portNames;
    devices.value = stored.devices;
    fields.value = stored.fields;
    counts.value = stored.counts;
    reopens.value = stored.reopens ?? false;
    isRead.value = true;
    watch(whole, (changed) => studio.keepStation(changed).catch(showError));
  }

  watch(operator, (name) => studio.setOperator(name).catch(showError));
  const reading = read();

  return {
    operator,
    checkByEye,
    target,
    devices,
    fields,
    counts,
    reopens,
    isRead,
    reading,
    portNames,
    portName,
    namePort,
  };
});
