import type { DrawingItem, Scene } from '@vfd-studio/design/model';

/**
 * Puts a picture on top of a scene's draft. An animation longer than the scene adds frames to it, and an animation
 * shorter than the scene holds its last cel, so that every animated layer keeps a cel for each frame.
 */
export function placePicture(scene: Scene, picture: DrawingItem, frameDelays: readonly number[]): void {
  if (frameDelays.length > scene.frames.length) {
    const kept = scene.frames.length > 1 ? scene.frames : [];
    scene.frames = [...kept, ...frameDelays.slice(kept.length).map((durationMs) => ({ durationMs }))];
  }
  scene.layers.push(picture);
  for (const layer of scene.layers) {
    if (layer.kind === 'text' || layer.cels.length === 1) continue;
    while (layer.cels.length < scene.frames.length) layer.cels.push(layer.cels.at(-1) ?? []);
  }
}
