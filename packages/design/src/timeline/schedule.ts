import { loopDurationMs } from '../project/frames.ts';
import type { Project, Scene } from '../project/schema.ts';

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

/** The screens in order. */
export function schedule(project: Project): Slot[] {
  let endMs = 0;
  return project.scenes
    .filter(({ role }) => role === 'screen')
    .map((scene) => {
      const slot = { scene, startMs: endMs, durationMs: sceneDurationMs(scene) };
      endMs += slot.durationMs;
      return slot;
    });
}
