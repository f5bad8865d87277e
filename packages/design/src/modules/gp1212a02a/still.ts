import type { Compiled } from '../../compile/compiled.ts';
import { celIndex } from '../../model/items/drawing.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { dimming } from './commands/common.ts';
import { sceneUpload } from './macro/upload.ts';
import { createPictureStore } from './memory/store.ts';
import { sceneProgram } from './scene/program.ts';

/** The scene with one frame only, and too short for anything in it to change. */
function frozen(scene: Scene, frameIndex: number): Scene {
  const items = scene.items.map((item) =>
    item.kind === 'drawing' && item.cels.length > 1
      ? { ...item, cels: [item.cels[celIndex(item, frameIndex)] ?? []] }
      : item,
  );
  return { ...scene, items, frames: scene.frames.slice(0, 1), durationMs: 1, cues: [] };
}

/** One frame of a scene on a GP1212A02A, with its boxes and the pictures that they and the pins need. No macro. */
export function compileStill(project: Project, scene: Scene, frameIndex: number, now: Date): Compiled {
  const store = createPictureStore(project, { standalone: false });
  const { setup, dots, ...found } = sceneProgram(project, frozen(scene, frameIndex), store, now);
  // A planner sends dots alone, at full brightness.
  const onlyDots = project.pins.length === 0 && dimming(scene.brightness).percent === 100;
  return {
    steps: sceneUpload(scene, store, setup, now),
    still: onlyDots ? dots : undefined,
    problems: [...found.problems, ...store.problems()],
    memory: [...store.memory(), ...found.memory],
    userCharacters: found.userCharacters,
    sending: found.sending,
    banks: store.map(),
  };
}
