import { fillItem, isShown } from '../../model/fill-fields.ts';
import { playedPictures } from '../../model/find.ts';
import { scrollTravelMs, type ScrollItem } from '../../model/items/scroll.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { layOutText } from '../../model/text/layout.ts';
import { textPace } from '../../model/text/text-scroll.ts';
import { TICK_MS } from '../../model/tick.ts';
import { surroundingsOf } from '../items.ts';

export const visibleScrolls = (project: Project, { items }: Scene): ScrollItem[] =>
  items.filter((item) => item.kind === 'scroll').filter((item) => isShown(project, item));

export const upToTick = (ms: number): number => Math.ceil(ms / TICK_MS) * TICK_MS;

/** The time in which each text that scrolls in its box has shown its end. 0 if there is none. */
export function textsRoundMs(project: Project, { items }: Scene): number {
  const rounds = items.map((item) => {
    const filled = item.kind === 'text' && item.overflow === 'scroll' ? fillItem(project, item) : undefined;
    return filled?.visible ? (textPace(layOutText(filled, project), project)?.roundMs ?? 0) : 0;
  });
  return Math.max(0, ...rounds);
}

/** Whether anything in the scene has frames. */
function isAnimated(project: Project, scene: Scene): boolean {
  return [scene, ...playedPictures(project, scene)].some(({ frames }) => frames.length > 1);
}

function wholePassesMs(project: Project, scene: Scene, scroll: ScrollItem, leastMs: number): number {
  const passMs = scrollTravelMs(fillItem(project, scroll), surroundingsOf(project)) + scroll.gapMs;
  if (scroll.passes > 0) return Math.max(leastMs, upToTick(scroll.passes * passMs));
  let ms = Math.ceil(leastMs / passMs) * passMs;
  // With no frames or cues to repeat, more passes cost only waits: add them until one ends on a tick.
  if (scene.cues.length === 0 && !isAnimated(project, scene)) while (ms % TICK_MS !== 0) ms += passMs;
  return upToTick(ms);
}

/** The length of a loop of one scene. Each round starts its scrolls again, so it lasts until they are through. */
export function soloRoundMs(project: Project, scene: Scene, plainMs: number): number {
  const scrolls = visibleScrolls(project, scene);
  const textsMs = textsRoundMs(project, scene);
  const leastMs = textsMs > 0 ? Math.ceil(plainMs / textsMs) * textsMs : plainMs;
  return Math.max(leastMs, ...scrolls.map((scroll) => wholePassesMs(project, scene, scroll, leastMs)));
}
