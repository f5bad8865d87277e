import { describeLine, type ProbeProgress, type Target } from '@vfd-studio/api';
import { jumpersFor, Message, msg, VfdError, type Hookup } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { chooseLink, linkOf, listPortLinks, type PortLink } from '../../../device/link-form.ts';
import {
  formFor,
  listChoices,
  targetOf,
  TYPED_PORT,
  type DeviceChoice,
} from '../../../device/target-form.ts';
import { useHostStore } from '../../../host/store.ts';
import { studio } from '../../../host/studio.ts';
import { useDeviceStore } from '../../../stores/device.ts';
import { useProfileStore } from '../../../stores/profiles.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { explain, type Failure } from '../../../ui/notices.ts';

const VIRTUAL: Target = { kind: 'virtual' };
const ANY_USB: DeviceChoice = { key: 'usb', kind: 'usb', label: msg`The one plugged in`, detail: '' };

/** A serial bridge drives the module as it would an HD44780. */
const interfaceOf = (link: PortLink): Hookup['id'] =>
  link.serial ? (link.bridge ? 'm68' : 'serial') : link.bus;

/** The interface and link that the Device workspace draws, which need not be connected. */
export const useSetupStore = defineStore('setup', () => {
  const [work, device, host, profiles] = [
    useProjectStore(),
    useDeviceStore(),
    useHostStore(),
    useProfileStore(),
  ];
  const interfaceId = ref<Hookup['id']>('serial');
  const form = ref(formFor(VIRTUAL, work.spec, []));
  const probing = shallowRef<ProbeProgress | 'starting'>();
  const found = shallowRef<Message>();
  const failure = shallowRef<Failure>();

  const hookup = computed(() => work.spec.hookups.find(({ id }) => id === interfaceId.value));
  const jumpers = computed(() =>
    hookup.value ? jumpersFor(hookup.value, form.value.baud, form.value.parity) : [],
  );
  const everyChoice = computed(() => [...listChoices(work.spec, device.ports, host.info?.platform), ANY_USB]);
  const choices = computed(() =>
    everyChoice.value.filter(
      ({ kind }) => kind === interfaceId.value || (kind === 'serial' && interfaceId.value !== 'usb'),
    ),
  );
  const target = computed(() => targetOf(form.value, choices.value));
  const canBeProbed = computed(
    () => interfaceId.value === 'serial' && work.module.identification !== undefined,
  );

  /** No listed port is ever chosen for the user. */
  function keepChoiceOffered(): void {
    if (choices.value.some(({ key }) => key === form.value.key)) return;
    form.value.key = interfaceId.value === 'usb' ? ANY_USB.key : TYPED_PORT;
  }

  function chooseInterface(id: Hookup['id']): void {
    const links = listPortLinks(work.spec).filter((link) => interfaceOf(link) === id);
    interfaceId.value = id;
    form.value = { ...form.value, links };
    if (links[0] && !linkOf(form.value)) chooseLink(form.value, links[0].value);
    keepChoiceOffered();
    found.value = undefined;
    failure.value = undefined;
  }

  function fill(from: Target): void {
    form.value = formFor(from, work.spec, everyChoice.value, device.wirings);
    const link = linkOf(form.value);
    const serial = link?.serial;
    // Settings are a file that anyone can edit.
    if (serial && !serial.bauds.includes(form.value.baud)) form.value.baud = serial.defaultBaud;
    if (from.kind === 'usb' || from.kind === 'i2c') chooseInterface(from.kind);
    else if (link) chooseInterface(interfaceOf(link));
  }

  async function connect(): Promise<void> {
    failure.value = undefined;
    if (target.value && !(await device.choose(target.value))) failure.value = device.failure;
  }

  async function probe(): Promise<void> {
    const [chosen, moduleId] = [target.value, work.spec.id];
    if (chosen?.kind !== 'serial') return;
    probing.value = 'starting';
    found.value = undefined;
    failure.value = undefined;
    try {
      if ('path' in device.target && device.target.path === chosen.path) await device.connect(VIRTUAL);
      const result = await studio.probePort(moduleId, chosen.path);
      if (moduleId !== work.spec.id) return;
      Object.assign(form.value, { baud: result.baud, parity: result.parity });
      found.value = msg`It answered at ${describeLine(result)}, with firmware ${result.firmwareId}.`;
    } catch (error) {
      if (!(error instanceof VfdError && error.kind === 'cancelled')) failure.value = explain(error);
    } finally {
      probing.value = undefined;
    }
  }

  watch([() => form.value.key, () => form.value.typedPath], () => (found.value = undefined));
  studio.on('probeProgress', (progress) => (probing.value &&= progress));
  watch(() => device.ports, keepChoiceOffered);
  watch(
    () => work.spec.id,
    (id) => {
      if (probing.value) void studio.cancelProbe();
      fill(profiles.lastUsed(id) ?? VIRTUAL);
    },
    { immediate: true, flush: 'sync' },
  );

  return {
    interfaceId,
    form,
    probing,
    found,
    failure,
    hookup,
    jumpers,
    choices,
    target,
    canBeProbed,
    chooseInterface,
    fill,
    connect,
    probe,
  };
});
