import { getModule, type LayoutSpec } from '@vfd-studio/protocol';
import { schedule } from '../draw/timeline/schedule.ts';
import { findScene } from '../model/find.ts';
import type { Item } from '../model/items/kinds.ts';
import type { Project, Scene } from '../model/schema.ts';
import { getDriver } from '../modules/drivers.ts';

/** A macro plays frames and cues, but only where the project is sent as a timeline. */
const runsMacro = (project: Project): boolean =>
  getDriver(project.module).macro !== undefined && project.playback !== 'still';

function elementNeedsHost(project: Project, placed: Item, layout: LayoutSpec): boolean {
  if (placed.kind === 'shape') return false;
  const asPixels = placed.sendAs === 'pixels';
  if (placed.kind === 'scroll') return asPixels || !layout.scroll.own;
  if (placed.kind === 'clock') return asPixels || !layout.clock.own;
  if (placed.style === 'blink' && (asPixels || !layout[placed.kind].styles.includes('blink'))) return true;
  if (placed.kind === 'textBox' || placed.pictureId === undefined) return false;
  return (findScene(project, placed.pictureId)?.frames.length ?? 1) > 1 && !runsMacro(project);
}

/** Whether the element, or with none given anything in the scene, moves only while a computer is connected. */
export function needsHost(project: Project, scene: Scene, element?: Item): boolean {
  const { layout } = getModule(project.module).spec;
  if (element) return elementNeedsHost(project, element, layout);
  const timed = scene.frames.length > 1 || scene.cues.length > 0;
  return (
    (timed && !runsMacro(project)) ||
    scene.elements.some((placed) => elementNeedsHost(project, placed, layout))
  );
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
