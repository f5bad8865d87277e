import { msg, type Message } from '@vfd-studio/protocol';
import { drawScene } from '../../draw/scene.ts';
import { editCel } from '../../model/cels.ts';
import { createDrawing, unusedName } from '../../model/create.ts';
import type { DrawingItem } from '../../model/items/drawing.ts';
import { kindOf, type Item } from '../../model/items/kinds.ts';
import { MAX_CANVAS } from '../../model/schema-parts.ts';
import type { Canvas, Project } from '../../model/schema.ts';
import { rasterToRows, rowsSize, type Point } from '../../raster/raster.ts';
import { itemsSeenIn } from '../arrange.ts';
import { asDrawing, itemPatch } from '../selection/floating.ts';
import type { PaintTool, Stroke, ToolSettings } from './tool.ts';

export interface PaintContext {
  readonly project: Project;
  readonly canvas: Canvas;
  readonly selected: readonly Item[];
  readonly frame: number;
  readonly settings: ToolSettings;
}

/** One gesture of a tool that paints. */
export interface Painting {
  readonly refusal?: undefined;
  readonly drawingId: string;
  /** Something for the user to know, if the gesture changed anything. */
  readonly note?: Message;
  /** The drawing after the whole stroke so far. Nothing if no dot changed. */
  paint(stroke: Stroke): DrawingItem | undefined;
}

export const takesPaint = (item: Item | undefined): item is DrawingItem =>
  item?.kind === 'drawing' && item.visible && !item.locked;

/** The selected drawing, else the top drawing if nothing lies above it, else a new one with `cels` cels. */
export function drawingToPaint(
  canvas: Canvas,
  selected: readonly Item[],
  cels = canvas.frames.length,
): DrawingItem {
  const top = canvas.items.findLast(({ visible }) => visible);
  return (
    selected.findLast(takesPaint) ??
    (takesPaint(top) ? top : createDrawing(unusedName('Drawing', canvas.items), cels))
  );
}

const NO_DOTS = msg`Select one drawing, text or shape to change its dots.`;

export function whyUnchangeable(item: Item | undefined): Message | undefined {
  if (!item) return NO_DOTS;
  if (item.locked) return msg`"${item.name}" is locked. Unlock it to change its dots.`;
  return item.visible ? undefined : msg`"${item.name}" is hidden. Show it to change its dots.`;
}

export const convertedNote = ({ name }: Item): Message =>
  msg`"${name}" is now a drawing. Undo makes it editable again.`;

type Target = { readonly drawing: DrawingItem; readonly note?: Message } | { readonly refusal: Message };

/** The selected item, which becomes a drawing; or else the drawing under the pointer, or the top one. */
function ownDots({ project, canvas, selected, frame }: PaintContext, at: Point): Target {
  const item =
    selected.findLast((one) => kindOf(one).fitsInPicture) ??
    itemsSeenIn(project, canvas, { ...at, width: 1, height: 1 }, frame).findLast(takesPaint) ??
    canvas.items.findLast(takesPaint);
  const refusal = whyUnchangeable(item);
  if (refusal || !item) return { refusal: refusal ?? NO_DOTS };
  if (item.kind === 'drawing') return { drawing: item };
  return {
    drawing: asDrawing(item, rasterToRows(itemPatch(project, item, frame))),
    note: convertedNote(item),
  };
}

function anyDots({ canvas, selected }: PaintContext): Target {
  const drawing = drawingToPaint(canvas, selected);
  const passed = selected.includes(drawing) ? undefined : selected.find(({ kind }) => kind === 'drawing');
  if (!passed) return { drawing };
  const state = passed.locked ? msg`locked` : msg`hidden`;
  return { drawing, note: msg`"${passed.name}" is ${state}, so this went on "${drawing.name}".` };
}

/** Painting makes a drawing cover the canvas too, and a project file limits its size. */
function wouldOutgrow({ x, y, cels }: DrawingItem, canvas: Canvas): boolean {
  return cels
    .map(rowsSize)
    .some(
      ({ width, height }) =>
        Math.max(x + width, canvas.width) - Math.min(x, 0) > MAX_CANVAS.width ||
        Math.max(y + height, canvas.height) - Math.min(y, 0) > MAX_CANVAS.height,
    );
}

export function beginPainting(
  tool: PaintTool,
  context: PaintContext,
  at: Point,
): Painting | { readonly refusal: Message } {
  const target = tool.needsOwnDots ? ownDots(context, at) : anyDots(context);
  if ('refusal' in target) return target;
  const { drawing, note } = target;
  const { project, canvas, frame } = context;
  if (wouldOutgrow(drawing, canvas)) {
    return {
      refusal: msg`"${drawing.name}" lies too far outside the canvas. Move it closer, or add a drawing.`,
    };
  }
  // Shapes stop a fill, as they would if they were painted.
  const shapes = { ...canvas, items: canvas.items.filter(({ kind }) => kind === 'shape') };
  const borders = tool.settings.includes('fillsAll')
    ? drawScene(project, shapes, { area: 'canvas' })
    : undefined;
  const settings = { ...context.settings, borders };
  return {
    drawingId: drawing.id,
    note,
    paint(stroke) {
      const painted = editCel(drawing, frame, canvas, (raster) => tool.paint(raster, stroke, settings));
      return painted === drawing ? undefined : painted;
    },
  };
}
