import { gp1212a02aBlankScreen, type Gp1212a02aCommand } from '@vfd-studio/protocol';
import { stepsOf } from '../../../compile/hardware-kit.ts';
import { clocksOf } from '../../../model/find.ts';
import type { Project, Scene } from '../../../model/schema.ts';
import { DELETE_MACRO, setClock, STOP_MACRO, type Steps } from '../commands/common.ts';
import { labelled } from '../commands/step-words.ts';
import type { PictureStore } from '../memory/store.ts';
import { eviction } from '../scene/eviction.ts';

/** It goes before flash is written, so that an upload that is cut off leaves no macro playing half-replaced pictures. */
export const DELETE_OLD_MACRO = labelled(DELETE_MACRO);

function clockSteps(scenes: readonly Scene[], now: Date): Steps {
  if (!scenes.some((scene) => clocksOf(scene).length > 0)) return [];
  return stepsOf(setClock(now));
}

/** Shows one scene. Flash, and with it the stored macro, is touched only where the scene has pictures there. */
export function sceneUpload(
  scene: Scene,
  store: PictureStore,
  setup: readonly Gp1212a02aCommand[],
  now: Date,
): Steps {
  const flash = store.flashSteps();
  return [
    STOP_MACRO,
    ...(flash.length > 0 ? [DELETE_OLD_MACRO, ...flash] : []),
    labelled({ command: { name: 'setPower', on: true } }),
    ...clockSteps([scene], now),
    ...stepsOf(...store.loadCommands(), ...eviction(setup), ...setup),
  ];
}

/** The macro is written last, so the module holds either all of the new timeline or none. */
export function timelineUpload(
  project: Project,
  store: PictureStore,
  data: Uint8Array,
  beforeStart: readonly Gp1212a02aCommand[],
  now: Date,
): Steps {
  return [
    STOP_MACRO,
    DELETE_OLD_MACRO,
    ...store.flashSteps(),
    // The macro then starts from the same screen as after power-up.
    ...gp1212a02aBlankScreen().filter(({ command }) => command.name !== 'controlMacro'),
    ...clockSteps(project.scenes, now),
    labelled({
      command: { name: 'defineMacro', loopFromReset: project.playback === 'loop', data },
      confirm: true,
    }),
    ...stepsOf(...beforeStart),
    labelled({ command: { name: 'controlMacro', action: 'start' } }),
  ];
}
