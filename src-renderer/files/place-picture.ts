import { freeNames } from '@vfd-studio/design/edit';
import { withFrames, type Canvas, type DrawingItem } from '@vfd-studio/design/model';

/** Puts a picture on top of a canvas's draft, with the frames that it needs. */
export function placePicture(canvas: Canvas, picture: DrawingItem, frameDelays: readonly number[]): void {
  const nameFor = freeNames(canvas.items.map(({ name }) => name));
  canvas.items.push({ ...picture, name: nameFor(picture.name) });
  const needed = frameDelays.map((durationMs) => ({ durationMs }));
  Object.assign(canvas, withFrames(canvas, needed));
}
