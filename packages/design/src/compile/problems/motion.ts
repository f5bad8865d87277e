import { getModule, msg, type Message } from '@vfd-studio/protocol';
import { moves } from '../../draw/items.ts';
import { timelineScenes } from '../../draw/timeline/alerts.ts';
import { textsRoundMs } from '../../draw/timeline/round.ts';
import { askedTransitionMs, sceneDurationMs, scrollEndMs, soloScene } from '../../draw/timeline/schedule.ts';
import { isShown } from '../../model/fill-fields.ts';
import { findScene } from '../../model/find.ts';
import { isBlinking, type Item } from '../../model/items/kinds.ts';
import { MAX_DURATION_MS } from '../../model/schema-parts.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { nearestOf } from '../../model/snap.ts';
import { TICK_MS } from '../../model/tick.ts';
import type { Problem } from '../compiled.ts';
import { ownItems } from '../own-items.ts';
import { itemProblem } from './fixes.ts';
import { seconds } from './wording.ts';

/** A macro plays frames and cues, but only where the project is sent as a timeline. */
export const runsMacro = (project: Project): boolean =>
  getModule(project.module).spec.layout.macro !== undefined && project.playback !== 'still';

/** What an item loses with no computer if it goes as pixels. Nothing if it is still, or a macro moves it as well. */
export function lossAsPixels(project: Project, scene: Scene, item: Item): Message | undefined {
  if (!moves(project, item)) return undefined;
  if (item.kind === 'clock') return msg`As pixels, it keeps the time only while a computer is connected.`;
  if (!runsMacro(project)) return msg`As pixels, it moves only while a computer is connected.`;
  const blinks = isBlinking(item) ? [scene.blinkMs / 2] : [];
  const spans = item.kind === 'scroll' ? [item.msPerDot, item.gapMs] : blinks;
  if (spans.some((ms) => ms % TICK_MS !== 0))
    return msg`As pixels, it moves only in the macro's steps of ${seconds(TICK_MS)}.`;
  const isLast = project.playback === 'once' && timelineScenes(project).at(-1)?.id === scene.id;
  return isLast ? msg`As pixels, it stops when the timeline ends.` : undefined;
}

export function blinkPeriod(project: Project, scene: Scene): Problem[] {
  const { layout, model } = getModule(project.module).spec;
  const blinkMs = nearestOf(layout.blinkMs, scene.blinkMs);
  const item = blinkMs !== scene.blinkMs && ownItems(project, scene).own.find(isBlinking);
  if (!item) return [];
  const wording = {
    code: 'blink-period',
    message: msg`The ${model} cannot blink every ${scene.blinkMs} ms, so "${item.name}" blinks every ${blinkMs} ms.`,
    remedy: msg`Choose one of ${layout.blinkMs.join(', ')} ms.`,
  };
  const apply = (draft: Project): void => void Object.assign(findScene(draft, scene.id) ?? {}, { blinkMs });
  return [itemProblem(scene, item, wording, { label: msg`Blink every ${blinkMs} ms`, apply })];
}

/** When a scroll has passed, or a text that scrolls in its box has shown its end. 0 for any other item. */
function throughMs(project: Project, scene: Scene, item: Item): number {
  if (item.kind === 'scroll') return isShown(project, item) ? scrollEndMs(project, scene, item) : 0;
  const roundMs = textsRoundMs(project, { ...scene, items: [item] });
  return roundMs && askedTransitionMs(scene) + roundMs;
}

/** Scrolls that their scene's end cuts off. A lone scene waits for them, and the last of a single run never ends. */
export function cutShortProblems(project: Project): Problem[] {
  if (soloScene(project)) return [];
  return timelineScenes(project)
    .slice(0, project.playback === 'loop' ? undefined : -1)
    .flatMap((scene) =>
      scene.items.flatMap((scroll) => {
        const needsMs = throughMs(project, scene, scroll);
        if (needsMs === 0) return [];
        const hasMs = sceneDurationMs(project, scene);
        if (hasMs >= needsMs) return [];
        const wording = {
          code: 'scroll-cut-short',
          message: msg`"${scene.name}" ends after ${seconds(hasMs)}, and "${scroll.name}" needs ${seconds(needsMs)} to pass.`,
          remedy: msg`Lengthen the scene, scroll faster or scroll less.`,
        };
        // With no duration of its own, the scene also follows later changes of the scroll.
        const apply = (draft: Project): void => void delete findScene(draft, scene.id)?.durationMs;
        const fix =
          needsMs <= MAX_DURATION_MS ? { label: msg`Fit the scene to the scroll`, apply } : undefined;
        return itemProblem(scene, scroll, wording, fix);
      }),
    );
}
