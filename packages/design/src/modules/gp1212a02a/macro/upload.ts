import { gp1212a02aBlankScreen, type Gp1212a02aCommand, type Step } from '@vfd-studio/protocol';
import type { Project, Scene } from '../../../model/schema.ts';
import type { PictureStore } from '../memory/store.ts';
import { eviction } from '../scene/eviction.ts';

type UploadStep = Step<Gp1212a02aCommand>;

const DAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'] as const;

/** 4-5-7. A module that runs a macro takes nothing else. */
const STOP_MACRO: UploadStep = { command: { name: 'controlMacro', action: 'stop' } };

/** It goes before the sectors that it reads, so that an upload that is cut off leaves no loop of mixed pictures. */
const DELETE_MACRO: UploadStep = {
  command: { name: 'controlMacro', action: 'delete' },
  confirm: true,
  erases: 'the stored macro',
  label: 'Deleting the old macro',
};

const stepOf = (command: Gp1212a02aCommand): UploadStep => ({ command });

/** 4-1-10, in local time. */
function clockSetting(now: Date): Gp1212a02aCommand {
  const day = DAYS[now.getDay()] ?? 'sunday';
  return { name: 'setClock', day, hour: now.getHours(), minute: now.getMinutes() };
}

/** The same upload at another time. */
export const withClockAt = (steps: readonly Step[], now: Date): Step[] =>
  steps.map((step) => (step.command.name === 'setClock' ? { ...step, command: clockSetting(now) } : step));

function clockSteps(scenes: readonly Scene[], now: Date): UploadStep[] {
  if (!scenes.some(({ elements }) => elements.some(({ kind }) => kind === 'clock'))) return [];
  return [stepOf(clockSetting(now))];
}

/** Shows one scene. Flash, and with it the stored macro, is touched only where the scene has pictures there. */
export function sceneUpload(
  scene: Scene,
  store: PictureStore,
  setup: readonly Gp1212a02aCommand[],
  now: Date,
): UploadStep[] {
  const flash = store.flashSteps();
  return [
    STOP_MACRO,
    ...(flash.length > 0 ? [DELETE_MACRO, ...flash] : []),
    { command: { name: 'setPower', on: true }, label: 'Sending' },
    ...clockSteps([scene], now),
    ...[...store.loadCommands(), ...eviction(setup), ...setup].map(stepOf),
  ];
}

/** The macro is written last, so the module holds either all of the new timeline or none. */
export function timelineUpload(
  project: Project,
  store: PictureStore,
  data: Uint8Array,
  beforeStart: readonly Gp1212a02aCommand[],
  now: Date,
): UploadStep[] {
  return [
    STOP_MACRO,
    DELETE_MACRO,
    ...store.flashSteps(),
    // The macro then starts from the same screen as after power-up.
    ...gp1212a02aBlankScreen().filter(({ command }) => command.name !== 'controlMacro'),
    ...clockSteps(project.scenes, now),
    {
      command: { name: 'defineMacro', loopFromReset: project.playback === 'loop', data },
      confirm: true,
      label: 'Writing the macro',
    },
    ...beforeStart.map(stepOf),
    { command: { name: 'controlMacro', action: 'start' }, label: 'Starting the macro' },
  ];
}
