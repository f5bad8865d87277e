import type { Profile, StationDevices, Target } from '@vfd-studio/api';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { flashWaitOf, linkFormFor, portTargetOf, type LinkForm } from '../device/link-form.ts';
import { formFor, listChoices, targetOf, TYPED_PORT, type DeviceChoice } from '../device/target-form.ts';
import { useHostStore } from '../host/store.ts';
import { useDeviceStore } from '../stores/device.ts';
import { useProfileStore } from '../stores/profiles.ts';
import { useStationStore } from './station-store.ts';
import { useProductionStore } from './store.ts';

const VIRTUAL: Target = { kind: 'virtual' };
/** Auto-flash puts each new port's own path in its place. */
const ANY_PORT = 'any';

const placeOf = (target: Target): string => ('path' in target && target.path) || target.kind;

/** The devices that the next press of Flash goes to. All serial ports share one set of link settings. */
export const useProductionDevicesStore = defineStore('production-devices', () => {
  const [production, device, host] = [useProductionStore(), useDeviceStore(), useHostStore()];
  const [profiles, station] = [useProfileStore(), useStationStore()];
  const typedPaths = ref<string[]>([]);
  const ticked = ref(new Set<string>());
  const link = ref<LinkForm>();
  const i2cBus = ref(1);
  const chosenAdapter = shallowRef<StationDevices['adapter']>();

  const offered = computed(() =>
    production.spec ? listChoices(production.spec, device.ports, host.info?.platform) : [],
  );
  const takesSerial = computed(() => offered.value.some(({ key }) => key === TYPED_PORT));
  const choices = computed((): DeviceChoice[] => {
    const listed = offered.value.filter(({ key }) => key !== TYPED_PORT);
    const typed = (takesSerial.value ? typedPaths.value : [])
      .filter((path) => !listed.some((choice) => choice.path === path))
      .map((path) => ({ key: `serial:${path}`, kind: 'serial', label: path, detail: '', path }) as const);
    const rank = ({ kind, builtIn }: DeviceChoice): number =>
      ['usb', 'serial', 'i2c', 'virtual', 'builtIn'].indexOf(builtIn ? 'builtIn' : kind);
    return [...listed, ...typed].sort((a, b) => rank(a) - rank(b));
  });
  const chosen = computed(() => choices.value.filter(({ key }) => ticked.value.has(key)));

  /** Empty while the link settings are wrong, so that no ticked device is quietly left out. */
  const targets = computed((): Target[] => {
    if (!production.spec || !link.value) return [];
    const form = { ...formFor(VIRTUAL, production.spec, []), ...link.value, i2cBus: i2cBus.value };
    const found = chosen.value.flatMap(({ key }) => targetOf({ ...form, key }, choices.value) ?? []);
    return found.length === chosen.value.length ? found : [];
  });

  /** Not while a ticked device is at work: a second press would flash the finished ones again, with new values. */
  const ready = computed(() => {
    const places = targets.value.map(placeOf);
    return places.length > 0 && !production.flashing.some(({ target }) => places.includes(placeOf(target)));
  });

  /** What a newly plugged unit is taken for: the kind that is ticked, else USB where the module has it. */
  const plugged = computed((): Target | undefined => {
    const ticks = (kind: string): boolean => chosen.value.some((choice) => choice.kind === kind);
    if (production.spec?.links.usb && (ticks('usb') || !ticks('serial'))) return { kind: 'usb' };
    return link.value && portTargetOf(ANY_PORT, link.value);
  });

  /** The kind of adapter that a newly plugged serial port must be. Nothing while there is none to go by. */
  const adapter = computed(
    () =>
      chosenAdapter.value ??
      device.ports.find((port) => port.adapter && ticked.value.has(`serial:${port.path}`))?.adapter,
  );

  /** The same port with the link settings as they are now. */
  function relinked(target: Target): Target | undefined {
    const onPort = target.kind === 'serial' || target.kind === 'firmata';
    return onPort && link.value ? portTargetOf(target.path, link.value) : undefined;
  }

  function toggle(key: string): void {
    if (!ticked.value.delete(key)) ticked.value.add(key);
  }

  function addPath(path: string): void {
    if (!typedPaths.value.includes(path)) typedPaths.value.push(path);
    ticked.value.add(`serial:${path}`);
  }

  function removePath(path: string): void {
    typedPaths.value = typedPaths.value.filter((typed) => typed !== path);
    ticked.value.delete(`serial:${path}`);
  }

  function takeSettings(from: Target): void {
    link.value = production.spec && linkFormFor(from, production.spec, []);
    if (from.kind === 'i2c') i2cBus.value = from.bus;
  }

  /** Also ticks the profile's own device. */
  function takeProfile({ target }: Profile): void {
    takeSettings(target);
    if (target.kind === 'serial' || target.kind === 'firmata') addPath(target.path);
    else ticked.value.add(target.kind === 'usb' ? `usb:${target.path}` : target.kind);
  }

  // One module's bytes must never reach another, so its ticks do not carry over.
  watch(
    [() => production.spec, () => station.isRead],
    ([spec]) => {
      const stored = station.devices?.moduleId === spec?.id ? station.devices : undefined;
      ticked.value = new Set(stored?.ticked);
      typedPaths.value = [...(station.devices?.typedPaths ?? [])];
      chosenAdapter.value = stored?.adapter;
      takeSettings(stored?.link ?? (spec && profiles.lastUsed(spec.id)) ?? VIRTUAL);
      if (!stored || !link.value) return;
      i2cBus.value = stored.i2cBus;
      link.value.flashWaitSeconds = stored.flashWaitMs / 1000;
    },
    { immediate: true },
  );

  watch(
    [ticked, typedPaths, link, i2cBus, chosenAdapter],
    () => {
      if (!production.spec || !link.value || !station.isRead) return;
      station.devices = {
        moduleId: production.spec.id,
        ticked: [...ticked.value],
        typedPaths: [...typedPaths.value],
        link: portTargetOf(ANY_PORT, link.value),
        i2cBus: i2cBus.value,
        flashWaitMs: flashWaitOf(link.value),
        adapter: chosenAdapter.value,
      };
    },
    { deep: true },
  );

  return {
    typedPaths,
    ticked,
    link,
    i2cBus,
    takesSerial,
    choices,
    chosen,
    targets,
    ready,
    plugged,
    adapter,
    chosenAdapter,
    relinked,
    toggle,
    addPath,
    removePath,
    takeProfile,
  };
});
