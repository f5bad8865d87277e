import { msg } from '@vfd-studio/protocol';
import type { Rect } from '../../raster/raster.ts';
import { plotter, strokeInk } from './plot.ts';
import type { PaintTool, Stroke } from './tool.ts';

/** Whether a dot of the box belongs to the shape. `across` and `down` are its distances from the box's middle. */
type Shape = (across: number, down: number, box: Rect, radius: number) => boolean;

const ellipse: Shape = (across, down, { width, height }) =>
  // The middle row and column always reach the box, however thin it is.
  across < 1 || down < 1 || (across / (width / 2 - 0.1)) ** 2 + (down / (height / 2 - 0.1)) ** 2 <= 1;

const roundedRectangle: Shape = (across, down, { width, height }, wanted) => {
  const radius = Math.min(wanted, (Math.min(width, height) - 1) >> 1);
  const [x, y] = [across - (width - 1) / 2 + radius, down - (height - 1) / 2 + radius];
  return x <= 0 || y <= 0 || Math.hypot(x, y) <= radius + 0.4;
};

function draggedBox({ start, end, constrained }: Stroke): Rect {
  const [across, down] = [Math.abs(end.x - start.x), Math.abs(end.y - start.y)];
  const side = Math.max(across, down);
  const [width, height] = constrained ? [side, side] : [across, down];
  const [x, y] = [end.x < start.x ? start.x - width : start.x, end.y < start.y ? start.y - height : start.y];
  return { x, y, width: width + 1, height: height + 1 };
}

function shrunk({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by };
}

function inside(shape: Shape, box: Rect, radius: number): (x: number, y: number) => boolean {
  const [halfWidth, halfHeight] = [(box.width - 1) / 2, (box.height - 1) / 2];
  return (x, y) => {
    const [across, down] = [Math.abs(x - box.x - halfWidth), Math.abs(y - box.y - halfHeight)];
    return across <= halfWidth && down <= halfHeight && shape(across, down, box, radius);
  };
}

/** An outline thickens inwards, so a shape keeps to the box that was dragged. */
function painter(shape: Shape): PaintTool['paint'] {
  return (raster, stroke, settings) => {
    const { size, filled, radius = 0 } = settings;
    const plot = plotter(raster, strokeInk(stroke, settings), settings);
    const box = draggedBox(stroke);
    const outer = inside(shape, box, radius);
    const inner = inside(shape, shrunk(box, size), Math.max(radius - size, 0));
    const hollow = (x: number, y: number): boolean =>
      outer(x - 1, y) && outer(x + 1, y) && outer(x, y - 1) && outer(x, y + 1) && (size === 1 || inner(x, y));
    const [right, bottom] = [
      Math.min(box.x + box.width, raster.width),
      Math.min(box.y + box.height, raster.height),
    ];
    for (let y = Math.max(box.y, 0); y < bottom; y++) {
      for (let x = Math.max(box.x, 0); x < right; x++)
        if (outer(x, y) && (filled || !hollow(x, y))) plot(x, y);
    }
  };
}

export const rectangleTool: PaintTool = {
  kind: 'paint',
  id: 'rectangle',
  label: msg`Rectangle`,
  shortcut: 'U',
  hint: msg`Drag from corner to corner. Shift makes a square.`,
  settings: ['size', 'ink', 'pattern', 'filled'],
  paint: painter(() => true),
};

export const roundedRectangleTool: PaintTool = {
  ...rectangleTool,
  id: 'roundedRectangle',
  label: msg`Rounded rectangle`,
  shortcut: 'R',
  settings: [...rectangleTool.settings, 'radius'],
  paint: painter(roundedRectangle),
};

export const ellipseTool: PaintTool = {
  ...rectangleTool,
  id: 'ellipse',
  label: msg`Ellipse`,
  shortcut: 'Shift+U',
  hint: msg`Drag from corner to corner. Shift makes a circle.`,
  paint: painter(ellipse),
};
