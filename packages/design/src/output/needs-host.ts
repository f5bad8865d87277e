import { reasonAgainst } from '../compile/own-items.ts';
import { lossAsPixels, runsMacro } from '../compile/problems/motion.ts';
import { schedule } from '../draw/timeline/schedule.ts';
import { isShown } from '../model/fill-fields.ts';
import { playedPictures } from '../model/find.ts';
import type { Item } from '../model/items/kinds.ts';
import type { Project, Scene } from '../model/schema.ts';
import { getDriver } from '../modules/drivers.ts';

function itemNeedsHost(project: Project, scene: Scene, item: Item): boolean {
  if (!isShown(project, item)) return false;
  const hasFrames = playedPictures(project, { ...scene, items: [item] }).some(
    ({ frames }) => frames.length > 1,
  );
  if (hasFrames && !runsMacro(project)) return true;
  return (
    lossAsPixels(project, scene, item) !== undefined && reasonAgainst(project, scene, item) !== undefined
  );
}

/** Whether the item, or with none given anything in the scene, moves as designed only while a computer is connected. */
export function needsHost(project: Project, scene: Scene, item?: Item): boolean {
  if (item) return itemNeedsHost(project, scene, item);
  const timed = scene.frames.length > 1 || scene.cues.length > 0;
  return (timed && !runsMacro(project)) || scene.items.some((one) => itemNeedsHost(project, scene, one));
}

/** Whether a computer must stay connected for the project to play as it was designed. */
export function projectNeedsHost(project: Project): boolean {
  const scenes = schedule(project).map(({ scene }) => scene);
  const sent = project.playback === 'still' ? scenes.slice(0, 1) : scenes;
  const changesScene = sent.length > 1 || (project.playback !== 'still' && sent[0]?.transition !== 'cut');
  return (
    (changesScene && !getDriver(project.module).macro) || sent.some((scene) => needsHost(project, scene))
  );
}
