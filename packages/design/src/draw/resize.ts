import { getModule } from '@vfd-studio/protocol';
import type { Item, ItemOf } from '../model/items/kinds.ts';
import { MAX_CANVAS } from '../model/schema-parts.ts';
import type { Project } from '../model/schema.ts';
import { snapElement } from '../model/snap.ts';
import { SCALES } from '../model/text/layout.ts';
import { findFont, fontCell } from '../model/text/pixel-font.ts';
import type { Point, Size } from '../raster/raster.ts';
import { clamp } from '../raster/rect.ts';
import { elementBounds } from './bounds.ts';
import { textBoxLines } from './text-box.ts';

export type Axis = 'x' | 'y';
/** The side of a box that a handle moves, on each axis: -1 the near one, 1 the far one, 0 neither. */
export type Handle = Readonly<Record<Axis, -1 | 0 | 1>>;

export const EXTENT = { x: 'width', y: 'height' } as const;
/** The widest step, in dots, of any module's grid for elements. */
export const LONGEST_STEP = 40;
/** The largest coordinate that still fits in a project file after snapping to a grid. */
const FARTHEST = MAX_CANVAS.width - LONGEST_STEP;
const MAX_COLUMNS = 256;
const MAX_LINES = 64;

/** The element at the nearest place and size that its module takes. */
export function settleElement(project: Project, element: Item): Item {
  const [x, y] = [clamp(element.x, -FARTHEST, FARTHEST), clamp(element.y, -FARTHEST, FARTHEST)];
  return snapElement({ ...element, x, y }, getModule(project.module).spec);
}

function sized(project: Project, element: Item, width: number, height: number): Item {
  if (element.kind === 'clock') return element;
  if (element.kind !== 'textBox') {
    const dots = { width: clamp(width, 1, FARTHEST), height: clamp(height, 1, MAX_CANVAS.height) };
    return { ...element, ...dots };
  }
  const cell = fontCell(element.font, project.fonts);
  const columns = clamp(Math.round(width / Math.max(cell.width, 1)), 1, MAX_COLUMNS);
  return { ...element, columns, lines: clamp(Math.round(height / cell.height), 1, MAX_LINES) };
}

/** The sides that the handle does not move stay where they are. */
export function resizeElement(project: Project, element: Item, handle: Handle, by: Point): Item {
  const old = elementBounds(element, project.fonts);
  const wanted = sized(project, element, old.width + handle.x * by.x, old.height + handle.y * by.y);
  const resized = settleElement(project, wanted);
  const now = elementBounds(resized, project.fonts);
  const start = (axis: Axis): number =>
    old[axis] + (handle[axis] < 0 ? old[EXTENT[axis]] - now[EXTENT[axis]] : 0);
  return settleElement(project, { ...resized, x: start('x'), y: start('y') });
}

export function withSize(project: Project, element: Item, { width, height }: Size): Item {
  const now = elementBounds(element, project.fonts);
  return resizeElement(project, element, { x: 1, y: 1 }, { x: width - now.width, y: height - now.height });
}

/** A box that reaches past the screen's right edge ends there instead, if its wrapped lines have room below. */
function wrappedOnScreen(project: Project, box: ItemOf<'textBox'>): Item {
  const { spec } = getModule(project.module);
  const columns = Math.floor((spec.width - box.x) / fontCell(box.font, project.fonts).width);
  if (columns < 1 || columns >= box.columns) return box;
  const wrapped = { ...box, columns, lines: textBoxLines({ ...box, columns }, project.fonts).linesNeeded };
  const { y, height } = elementBounds(wrapped, project.fonts);
  return y + height <= spec.height && !textBoxLines(wrapped, project.fonts).overflows ? wrapped : box;
}

/** The smallest box that holds its text. It wraps only at the edge of the screen. */
export function fitBoxToText(project: Project, box: ItemOf<'textBox'>): Item {
  const [font, cell] = [findFont(box.font, project.fonts), fontCell(box.font, project.fonts)];
  const lines = box.text.normalize().split('\n');
  const widthOf = (line: string): number =>
    [...line].reduce((sum, character) => sum + (font?.glyph(character)?.width ?? cell.width), 0);
  const widest = Math.max(...lines.map(widthOf)) * SCALES[box.size].x;
  const fitted = withSize(project, box, {
    width: Math.ceil(widest / Math.max(cell.width, 1)) * cell.width,
    height: lines.length * cell.height * SCALES[box.size].y,
  });
  return fitted.kind === 'textBox' ? wrappedOnScreen(project, fitted) : fitted;
}
