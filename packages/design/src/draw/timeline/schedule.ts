import { loopDurationMs } from '../../model/frames.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { soloRoundMs } from './round.ts';

const DEFAULT_SCENE_MS = 3000;

/** A scene's turn on the timeline. */
export interface Slot {
  readonly scene: Scene;
  readonly startMs: number;
  readonly durationMs: number;
}

export function sceneDurationMs(scene: Scene): number {
  return scene.durationMs ?? (scene.frames.length > 1 ? loopDurationMs(scene.frames) : DEFAULT_SCENE_MS);
}

/** The only scene of a loop, if it has no transition. It plays as if it never ended. */
export function soloScene(project: Project): Scene | undefined {
  const [first, second] = project.scenes;
  return project.playback === 'loop' && !second && first?.transition === 'cut' ? first : undefined;
}

/** When each scene plays, in order. */
export function schedule(project: Project): Slot[] {
  const solo = soloScene(project);
  if (solo)
    return [{ scene: solo, startMs: 0, durationMs: soloRoundMs(project, solo, sceneDurationMs(solo)) }];
  let endMs = 0;
  return project.scenes.map((scene) => {
    const slot = { scene, startMs: endMs, durationMs: sceneDurationMs(scene) };
    endMs += slot.durationMs;
    return slot;
  });
}
