import { createPicture, gp1212a02a, msg } from '@vfd-studio/protocol';
import { transitionSteps } from '../../../draw/timeline/transitions.ts';
import type { Project, Scene } from '../../../model/schema.ts';
import { rasterToPicture } from '../../../raster/raster.ts';
import { dimming } from '../commands/common.ts';
import type { MacroMoment } from '../commands/macro.ts';
import type { PictureStore } from '../memory/store.ts';
import { CLEAR_SCREEN } from '../scene/program.ts';

const { spec } = gp1212a02a;

/** What leads into a scene, from its start. */
export function transitionMoments(project: Project, scene: Scene, store: PictureStore): MacroMoment[] {
  const owner = { label: msg`Transition into ${scene.name}`, sceneId: scene.id };
  let shown = createPicture(spec.width, spec.height);
  return transitionSteps(project, scene).map(({ atMs, screen, percent }, step, frames) => {
    const picture = rasterToPicture(screen, spec.levels);
    const commands = [
      ...(percent === frames[step - 1]?.percent ? [] : [dimming(percent)]),
      ...(step === 0 ? CLEAR_SCREEN : []),
      ...store.change(shown, picture, owner),
    ];
    shown = picture;
    return { atMs, commands };
  });
}
