import { gp1212a02aBlankScreen, type Gp1212a02aCommand, type Step } from '@vfd-studio/protocol';
import type { Project, Scene } from '../../project/schema.ts';
import type { PictureStore } from '../memory/store.ts';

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

/** A reset starts a stored loop again (4-5-6). */
const resetSteps = ({ userCharacters }: Project): UploadStep[] =>
  userCharacters.resetFirst ? [stepOf({ name: 'reset' }), STOP_MACRO] : [];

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
  project: Project,
  scene: Scene,
  store: PictureStore,
  setup: readonly Gp1212a02aCommand[],
  now: Date,
): UploadStep[] {
  const flash = store.flashSteps();
  return [
    STOP_MACRO,
    ...(flash.length > 0 ? [DELETE_MACRO, ...flash] : []),
    ...resetSteps(project),
    ...clockSteps([scene], now),
    { command: { name: 'setPower', on: true }, label: 'Sending' },
    ...[...store.loadCommands(), ...setup].map(stepOf),
  ];
}

/** The macro is written last, so the module holds either all of the new timeline or none. */
export function timelineUpload(
  project: Project,
  store: PictureStore,
  data: Uint8Array,
  now: Date,
): UploadStep[] {
  return [
    STOP_MACRO,
    DELETE_MACRO,
    ...store.flashSteps(),
    ...resetSteps(project),
    // The macro then starts from the same screen as after power-up.
    ...gp1212a02aBlankScreen().filter(({ command }) => command.name !== 'controlMacro'),
    ...clockSteps(project.scenes, now),
    {
      command: { name: 'defineMacro', loopFromReset: project.playback === 'loop', data },
      confirm: true,
      label: 'Writing the macro',
    },
    { command: { name: 'controlMacro', action: 'start' }, label: 'Starting the macro' },
  ];
}
