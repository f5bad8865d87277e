import { msg } from '@vfd-studio/protocol';
import { unusedName } from '../../model/create.ts';
import { createItem, type Item } from '../../model/items/kinds.ts';
import type { ShapeItem } from '../../model/items/shape.ts';
import { MAX_CANVAS } from '../../model/schema-parts.ts';
import type { Canvas } from '../../model/schema.ts';
import type { Point, Rect } from '../../raster/raster.ts';
import { clamp } from '../../raster/rect.ts';
import { traceShape, type Outline } from '../../raster/shapes.ts';
import { plotter, strokeInk } from './plot.ts';
import type { PaintTool, Stroke, ToolSettings } from './tool.ts';

type ShapeOf = NonNullable<PaintTool['shape']>;

/** The box with these two dots at opposite corners. */
export function spanned(from: Point, to: Point): Rect {
  const [x, y] = [Math.min(from.x, to.x), Math.min(from.y, to.y)];
  return { x, y, width: Math.abs(to.x - from.x) + 1, height: Math.abs(to.y - from.y) + 1 };
}

function squareCorner(from: Point, to: Point): Point {
  const side = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  return { x: from.x + (to.x < from.x ? -side : side), y: from.y + (to.y < from.y ? -side : side) };
}

/** Level, upright, or one of the slopes that dots draw evenly: 1:2, 1:1 and 2:1. */
function evenEnd(from: Point, to: Point): Point {
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  const long = Math.max(across, down);
  const slope = long === 0 ? 0 : Math.round((2 * Math.min(across, down)) / long) / 2;
  const short = Math.floor(long * slope);
  const [x, y] = across >= down ? [long, short] : [short, long];
  return { x: from.x + x * Math.sign(to.x - from.x), y: from.y + y * Math.sign(to.y - from.y) };
}

/** Its box leaves room for the brush around both ends. */
function lineBetween(from: Point, end: Point, thickness: number, even: boolean): Outline & Point {
  const to = even ? evenEnd(from, end) : end;
  const { x, y, width, height } = spanned(from, to);
  return {
    shape: (to.x - from.x) * (to.y - from.y) < 0 ? 'rising' : 'falling',
    x: x - (thickness >> 1),
    y: y - (thickness >> 1),
    width: width + thickness - 1,
    height: height + thickness - 1,
    thickness,
    filled: false,
    radius: 0,
  };
}

/** The left end and the right one, if the item is a line. */
export function lineEnds(item: Item): [Point, Point] | undefined {
  if (item.kind !== 'shape' || (item.shape !== 'falling' && item.shape !== 'rising')) return undefined;
  const [x, y] = [item.x + (item.thickness >> 1), item.y + (item.thickness >> 1)];
  const [right, bottom] = [
    x + Math.max(item.width - item.thickness, 0),
    y + Math.max(item.height - item.thickness, 0),
  ];
  const isFalling = item.shape === 'falling';
  return [
    { x, y: isFalling ? y : bottom },
    { x: right, y: isFalling ? bottom : y },
  ];
}

/** Within what a project file holds. */
const storable = (shape: Outline & Point): Outline & Point => ({
  ...shape,
  x: clamp(shape.x, -MAX_CANVAS.width, MAX_CANVAS.width),
  y: clamp(shape.y, -MAX_CANVAS.width, MAX_CANVAS.width),
  width: Math.min(shape.width, MAX_CANVAS.width),
  height: Math.min(shape.height, MAX_CANVAS.height),
});

/** `end` counts as in `lineEnds`. The other end stays. */
export function moveLineEnd(line: Item, end: number, by: Point, even: boolean): Item {
  const ends = lineEnds(line);
  if (!ends || line.kind !== 'shape') return line;
  const [moved, fixed] = end === 0 ? ends : [ends[1], ends[0]];
  const to = { x: moved.x + by.x, y: moved.y + by.y };
  return { ...line, ...storable(lineBetween(fixed, to, line.thickness, even)) };
}

/** What a stroke of a shape tool makes where it does not paint. It is named after the tool. */
export function shapeItem(
  canvas: Canvas,
  tool: PaintTool,
  stroke: Stroke,
  settings: ToolSettings,
): ShapeItem | undefined {
  const shape = tool.shape?.(stroke, settings);
  const look = { level: strokeInk(stroke, settings), pattern: settings.pattern?.id };
  return (
    shape &&
    createItem('shape', { name: unusedName(tool.label.text, canvas.items), ...storable(shape), ...look })
  );
}

function drawing(shape: ShapeOf): Pick<PaintTool, 'kind' | 'shape' | 'paint'> {
  return {
    kind: 'paint',
    shape,
    paint(raster, stroke, settings) {
      const plot = plotter(raster, strokeInk(stroke, settings), settings);
      const outline = shape(stroke, settings);
      traceShape(outline, (x, y) => plot(outline.x + x, outline.y + y));
    },
  };
}

const boxed =
  (shape: Outline['shape'], isRounded = false): ShapeOf =>
  ({ start, end, constrained }, { size, filled = false, radius = 0 }) => ({
    ...spanned(start, constrained ? squareCorner(start, end) : end),
    shape,
    filled,
    thickness: size,
    radius: isRounded ? radius : 0,
  });

const rectangle = {
  hint: msg`Drag from corner to corner. Shift makes a square.`,
  settings: ['size', 'ink', 'pattern', 'filled'],
} as const;

export const SHAPE_TOOLS: readonly PaintTool[] = [
  { ...rectangle, id: 'rectangle', label: msg`Rectangle`, shortcut: 'U', ...drawing(boxed('rectangle')) },
  {
    ...rectangle,
    id: 'roundedRectangle',
    label: msg`Rounded rectangle`,
    shortcut: 'R',
    settings: [...rectangle.settings, 'radius'],
    ...drawing(boxed('rectangle', true)),
  },
  {
    ...rectangle,
    id: 'ellipse',
    label: msg`Ellipse`,
    shortcut: 'Shift+U',
    hint: msg`Drag from corner to corner. Shift makes a circle.`,
    ...drawing(boxed('ellipse')),
  },
  {
    id: 'line',
    label: msg`Line`,
    shortcut: 'L',
    hint: msg`Drag from end to end. Shift keeps to even slopes.`,
    settings: ['size', 'ink', 'pattern'],
    ...drawing(({ start, end, constrained }, { size }) => lineBetween(start, end, size, constrained)),
  },
];
