import { centredDrawing, createScene } from '@vfd-studio/design/model';
import { expect, it } from 'vitest';
import { placePicture } from './place-picture.ts';

function sceneWith(...animations) {
  const scene = createScene('Scene', { width: 8, height: 8 });
  for (const delays of animations) {
    const cels = delays.map((_, frame) => ['#'.repeat(frame + 1)]);
    placePicture(scene, centredDrawing('Picture', cels, scene), delays);
  }
  return scene;
}
const durations = (scene) => scene.frames.map((frame) => frame.durationMs);

it('gives a still scene the timing of an animation', () => {
  expect(durations(sceneWith([40, 50]))).toEqual([40, 50]);
});

it('keeps the timing that a scene has, and holds the last cel of a shorter animation', () => {
  const scene = sceneWith([40, 50], [70, 80, 90], [10]);
  expect(durations(scene)).toEqual([40, 50, 90]);
  expect(scene.items[0].cels).toEqual([['#'], ['##'], ['##']]);
  expect(scene.items[2].cels).toEqual([['#']]);
});
