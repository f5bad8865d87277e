import { getModule } from '@vfd-studio/protocol';
import { fillItem, isShown } from '../model/fill-fields.ts';
import { findPicture } from '../model/find.ts';
import { frameAfter, loopDurationMs } from '../model/frames.ts';
import type { Instant, Surroundings } from '../model/items/kind.ts';
import { isBlinking, kindOf, type Item } from '../model/items/kinds.ts';
import type { Canvas, Project, Scene } from '../model/schema.ts';
import { layOutText, type TextLayout } from '../model/text/layout.ts';
import { blendInto } from '../raster/blend.ts';
import { createRaster, DARK, type Raster, type Rect } from '../raster/raster.ts';

/** When a scene is seen. */
export interface Moment extends Partial<Pick<Instant, 'ms' | 'framesMs' | 'clock'>> {
  /** The frame that drawings show. `ms` is then that frame's start, unless it is given too. */
  readonly frame?: number;
  /** Held still, to be edited or recognised: what blinks is lit, and a scroll shows the start of its content. */
  readonly atRest?: boolean;
}

export function instantOf(canvas: Canvas | Scene, { atRest = false, clock, ...when }: Moment = {}): Instant {
  const { ms = loopDurationMs(canvas.frames.slice(0, when.frame ?? 0)), framesMs = ms } = when;
  const frame = when.frame ?? frameAfter(canvas.frames, 0, framesMs).index;
  const isBlinkDark = !atRest && 'blinkMs' in canvas && ms % canvas.blinkMs >= canvas.blinkMs / 2;
  return { ms, framesMs, frame, atRest, isBlinkDark, clock };
}

export function surroundingsOf(project: Project): Surroundings {
  return {
    spec: getModule(project.module).spec,
    module: project.module,
    fonts: project.fonts,
    userCharacters: project.userCharacters,
    picture(pictureId) {
      const found = findPicture(project, pictureId);
      if (!found) return undefined;
      const items = found.items.filter((item) => kindOf(item).fitsInPicture);
      return {
        frames: found.frames,
        dotsAt: (ms) => drawItems(project, { ...found, items }, instantOf(found, { ms, atRest: true })),
      };
    },
  };
}

/** What the user sees of an item, with its fields filled in. */
export const itemBounds = (project: Project, item: Item, frame = 0): Rect =>
  kindOf(item).bounds(fillItem(project, item), surroundingsOf(project), frame);

/** How a text is brought into a box that it would overflow, if it is. */
export const fittingOf = (project: Project, item: Item): TextLayout['fitting'] =>
  item.kind === 'text' && item.overflow ? layOutText(fillItem(project, item), project).fitting : undefined;

/** Whether an item changes with time, apart from frames. */
export const moves = (project: Project, item: Item): boolean =>
  isBlinking(item) ||
  (item.kind === 'text' ? fittingOf(project, item) === 'scroll' : kindOf(item).untilMoveMs !== undefined);

/** One item's dots from its `x`, `y` on. The raster may be shared: copy it before changing it. */
export const drawItem = (project: Project, item: Item, instant: Instant): Raster =>
  kindOf(item).draw(fillItem(project, item), surroundingsOf(project), instant);

/** The visible items from back to front, on a dark ground of the canvas's size. */
export function drawItems(project: Project, canvas: Canvas, instant: Instant): Raster {
  const dots = createRaster(canvas.width, canvas.height, DARK);
  for (const item of canvas.items) {
    if (isShown(project, item)) blendInto(dots, drawItem(project, item, instant), item, item.blend);
  }
  return dots;
}
