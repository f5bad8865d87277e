import { powerOnSteps, setBrightnessSteps } from '@vfd-studio/design/output';
import { msg, type Step, type Words } from '@vfd-studio/protocol';
import { ref, shallowRef, watch, type Ref } from 'vue';
import { useActions, type Action } from '../../../actions/index.ts';
import { useDeviceStore } from '../../../stores/device.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { useControlsStore, type GlassEffect } from './store.ts';

type Control = Pick<Action, 'id' | 'label' | 'run'> & { readonly ready?: () => boolean };

/** Offers those that are there: a module has only some. All wait while anything is being sent. */
function useControls(group: string, controls: readonly (Control | undefined)[]): void {
  const tester = useControlsStore();
  useActions(
    controls
      .filter((control) => control !== undefined)
      .map(({ ready, ...control }) => ({
        ...control,
        menu: 'Device',
        group,
        enabled: () => !tester.busy && (ready?.() ?? true),
      })),
  );
}

function sending(steps: () => readonly Step[], effect?: GlassEffect): () => Promise<boolean> {
  return () => useControlsStore().run(steps(), effect);
}

/** Gives the brightness that will be set, and the firmware ID as last read. */
export function useDisplayActions(): { percent: Ref<number>; firmware: Ref<Words | undefined> } {
  const [work, device, tester] = [useProjectStore(), useDeviceStore(), useControlsStore()];
  const { power, setClock, reset } = tester.kit.controls;
  const percent = ref(100);
  const firmware = shallowRef<Words>();
  const mayPower = (): boolean => tester.powerHeldSeconds === 0;

  async function readFirmware(): Promise<void> {
    let read: string | undefined;
    try {
      read = await tester.readFirmwareId();
    } finally {
      firmware.value = read ?? msg`No answer`;
    }
  }

  watch(
    () => device.connection,
    (connection) => (firmware.value = connection?.firmwareId),
    { immediate: true },
  );
  useControls('display', [
    {
      id: 'controls.brightness',
      label: msg`Set brightness`,
      run: sending(() => setBrightnessSteps(work.spec, percent.value)),
    },
    power && {
      id: 'controls.on',
      label: msg`Power on`,
      ready: mayPower,
      run: sending(() => powerOnSteps(work.spec, new Date())),
    },
    power && {
      id: 'controls.off',
      label: msg`Power off`,
      ready: mayPower,
      run: sending(() => power.steps(false)),
    },
    setClock && { id: 'controls.clock', label: msg`Set the clock`, run: sending(() => setClock(new Date())) },
    work.module.identification && {
      id: 'controls.firmware',
      label: msg`Read firmware ID`,
      ready: () => device.connection !== undefined,
      run: readFirmware,
    },
    reset && { id: 'controls.reset', label: msg`Reset the module`, run: sending(() => reset, 'unknown') },
  ]);
  return { percent, firmware };
}

/** Gives the sector that will be erased, from 1. */
export function useStoredActions(): Ref<number> {
  const { macro, sectors, eraseFonts } = useControlsStore().kit.controls;
  const sector = ref(1);
  useControls('stored', [
    macro && {
      id: 'controls.startMacro',
      label: msg`Start macro`,
      run: sending(() => macro.start, 'unknown'),
    },
    macro && { id: 'controls.stopMacro', label: msg`Stop macro`, run: sending(() => macro.stop) },
    macro && { id: 'controls.deleteMacro', label: msg`Delete macro…`, run: sending(() => macro.delete) },
    sectors && {
      id: 'controls.eraseSector',
      label: msg`Erase sector…`,
      run: sending(() => sectors.erase(sector.value)),
    },
    eraseFonts && {
      id: 'controls.eraseFonts',
      label: msg`Erase user fonts…`,
      run: sending(() => eraseFonts),
    },
  ]);
  return sector;
}
