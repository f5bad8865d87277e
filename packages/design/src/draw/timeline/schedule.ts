import { fillItem } from '../../model/fill-fields.ts';
import { loopDurationMs, plainDurationMs } from '../../model/frames.ts';
import { scrollTravelMs, type ScrollItem } from '../../model/items/scroll.ts';
import { MAX_DURATION_MS } from '../../model/schema-parts.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { onTick, TICK_MS } from '../../model/tick.ts';
import { surroundingsOf } from '../items.ts';
import { timelineScenes } from './alerts.ts';
import { soloRoundMs, textsRoundMs, upToTick, visibleScrolls } from './round.ts';

/** A scene's turn on the timeline. */
export interface Slot {
  readonly scene: Scene;
  readonly startMs: number;
  readonly durationMs: number;
}

/** The transition in whole ticks, where the scene is long enough for it. */
export const askedTransitionMs = ({ transition, transitionMs }: Scene): number =>
  transition === 'cut' ? 0 : Math.max(TICK_MS, onTick(transitionMs));

/** When a scroll has passed once, or as often as it counts, from its scene's start. 0 if it has no content. */
export function scrollEndMs(project: Project, scene: Scene, scroll: ScrollItem): number {
  const travelMs = scrollTravelMs(fillItem(project, scroll), surroundingsOf(project));
  if (travelMs === scroll.width * scroll.msPerDot) return 0;
  return askedTransitionMs(scene) + Math.max(1, scroll.passes) * (travelMs + scroll.gapMs) - scroll.gapMs;
}

/** A scene with no duration of its own lasts until its scrolls and one round of its frames are through. */
export function sceneDurationMs(project: Project, scene: Scene): number {
  if (scene.durationMs !== undefined) return scene.durationMs;
  const textsMs = textsRoundMs(project, scene);
  const endMs = Math.max(
    textsMs && askedTransitionMs(scene) + textsMs,
    ...visibleScrolls(project, scene).map((scroll) => scrollEndMs(project, scene, scroll)),
  );
  if (endMs === 0) return plainDurationMs(scene);
  return Math.max(
    scene.frames.length > 1 ? loopDurationMs(scene.frames) : 0,
    Math.min(upToTick(endMs), MAX_DURATION_MS),
  );
}

/** The only scene of a loop, if it has no transition. It plays as if it never ended. */
export function soloScene(project: Project): Scene | undefined {
  const [first, second] = timelineScenes(project);
  return project.playback === 'loop' && !second && first.transition === 'cut' ? first : undefined;
}

/** When each scene plays, in order. An alert has no turn. */
export function schedule(project: Project): Slot[] {
  const solo = soloScene(project);
  if (solo)
    return [{ scene: solo, startMs: 0, durationMs: soloRoundMs(project, solo, plainDurationMs(solo)) }];
  let endMs = 0;
  return timelineScenes(project).map((scene) => {
    const slot = { scene, startMs: endMs, durationMs: sceneDurationMs(project, scene) };
    endMs += slot.durationMs;
    return slot;
  });
}
