import { freeNames } from '@vfd-studio/design/edit';
import type { Canvas, DrawingItem } from '@vfd-studio/design/model';

/**
 * Puts a picture on top of a canvas's draft. An animation longer than the canvas adds frames to it, and an animation
 * shorter than the canvas holds its last cel, so that every animated drawing keeps a cel for each frame.
 */
export function placePicture(canvas: Canvas, picture: DrawingItem, frameDelays: readonly number[]): void {
  if (frameDelays.length > canvas.frames.length) {
    const kept = canvas.frames.length > 1 ? canvas.frames : [];
    canvas.frames = [...kept, ...frameDelays.slice(kept.length).map((durationMs) => ({ durationMs }))];
  }
  const nameFor = freeNames(canvas.items.map(({ name }) => name));
  canvas.items.push({ ...picture, name: nameFor(picture.name) });
  for (const item of canvas.items) {
    if (item.kind !== 'drawing' || item.cels.length === 1) continue;
    while (item.cels.length < canvas.frames.length) item.cels.push(item.cels.at(-1) ?? []);
  }
}
