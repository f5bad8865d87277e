import { msg, type ModuleSpec } from '@vfd-studio/protocol';
import { z } from 'zod';
import type { Point, Size } from '../../raster/raster.ts';
import type { RangedField } from '../field-schema.ts';
import { stepOf } from '../field-value.ts';
import type { ItemKind } from './kind.ts';
import { hasGreys, isCellMark, widgetFields, widgetKind, type Rule } from './widget.ts';

const schema = z.strictObject({
  kind: z.literal('gauge'),
  ...widgetFields,
  look: z.enum(['arc', 'needle']).default('arc'),
});

export type GaugeItem = z.output<typeof schema>;

/** The length of a ray, so that each of its parts fits a signed byte. */
const RAY = 127;
const MOST_STEPS = 120;
/** A needle's scale has a tick between each two of this many parts. */
const SCALE_PARTS = 4;
/** A character module has no user characters for a dial of more cells. */
export const MOST_DIAL_CELLS = 8;

interface Dial {
  readonly centre: Point;
  readonly radius: number;
  /** The arc's thickness, and the needle's length. */
  readonly band: number;
  readonly reach: number;
  /** From the centre to each step, clockwise from the least value. */
  readonly rays: readonly Point[];
}

/** The largest dial in the box: a half circle in a wide one, growing to three quarters in a square one. */
export function dialGeometry({ width, height }: Size): Dial {
  const radius = Math.min((width - 1) >> 1, height - 1);
  const below = Math.min(height - 1 - radius, Math.round(radius * Math.SQRT1_2));
  const sweep = Math.PI + 2 * Math.asin(Math.min(below / Math.max(radius, 1), Math.SQRT1_2));
  const steps = Math.min(SCALE_PARTS * Math.max(Math.round((sweep * radius) / SCALE_PARTS), 1), MOST_STEPS);
  const rays = Array.from({ length: steps + 1 }, (_, step) => {
    const angle = sweep * (step / steps - 0.5);
    return { x: Math.round(RAY * Math.sin(angle)), y: -Math.round(RAY * Math.cos(angle)) };
  });
  const centre = { x: (width - 1) >> 1, y: radius + ((height - 1 - radius - below) >> 1) };
  const band = Math.max(radius > 5 ? 3 : 2, (radius + 1) >> 2);
  return { centre, radius, band, reach: radius - Math.max(2, band >> 1), rays };
}

const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
/** Clockwise from straight down. */
const isBefore = (a: Point, b: Point): boolean => (a.x < 0 === b.x < 0 ? cross(a, b) > 0 : a.x < 0);
const isWithin = ({ x, y }: Point, radius: number): boolean => x * x + y * y <= radius * (radius + 1);

/** Whether a dot is on the line, one dot thick, that starts at the centre. */
function isOnRay(dot: Point, ray: Point): boolean {
  const [aside, longer] = [2 * cross(dot, ray), Math.max(Math.abs(ray.x), Math.abs(ray.y))];
  return aside > -longer && aside <= longer && dot.x * ray.x + dot.y * ray.y >= 0;
}

function dialRule(item: GaugeItem, spec: ModuleSpec, stepIn: (steps: number) => number | undefined): Rule {
  const { centre, radius, band, reach, rays } = dialGeometry(item);
  const steps = rays.length - 1;
  const rayAt = (step: number): Point => rays[step] ?? centre;
  const step = stepIn(steps);
  const ticks = rays.filter((_, at) => at % (steps / SCALE_PARTS) === 0).slice(1, -1);
  const isGrey = hasGreys(spec);
  return (x, y) => {
    const dot = { x: x - centre.x, y: y - centre.y };
    if (!isWithin(dot, radius)) return undefined;
    const isOnScale = !isBefore(dot, rayAt(0)) && !isBefore(rayAt(steps), dot);
    const [far, near] = [
      Math.max(Math.abs(dot.x), Math.abs(dot.y)),
      Math.min(Math.abs(dot.x), Math.abs(dot.y)),
    ];
    const isOnRim = !isWithin({ x: far + 1, y: near }, radius);
    if (item.look === 'arc') {
      if (!isOnScale || isWithin(dot, radius - band)) return undefined;
      if (step === steps || (step !== undefined && isBefore(dot, rayAt(step)))) return 'fill';
      return isGrey || isOnRim ? 'track' : undefined;
    }
    const isHub = isWithin(dot, Math.min(radius >> 3, 2));
    if (step !== undefined && (isHub || (isWithin(dot, reach) && isOnRay(dot, rayAt(step))))) return 'fill';
    const isTick = !isWithin(dot, radius - band + (band >> 2)) && ticks.some((ray) => isOnRay(dot, ray));
    return (isOnScale && isOnRim) || (isTick && radius > 8) ? 'track' : undefined;
  };
}

export const isArch = ({ width, height }: Size, cell: Size): boolean =>
  width * height > MOST_DIAL_CELLS * cell.width * cell.height;

/** The last column and row of an arch's cells, and its steps. */
export function archGeometry(item: GaugeItem, cell: Size): Record<'right' | 'bottom' | 'steps', number> {
  const [right, bottom] = [Math.ceil(item.width / cell.width) - 1, Math.ceil(item.height / cell.height) - 1];
  return { right, bottom, steps: 2 * bottom + right + (item.look === 'arc' ? 1 : 0) };
}

/** Whole cells up the left side, along the top and down the right side. A needle is one lit cell among them. */
function archRule(item: GaugeItem, cell: Size, stepIn: (steps: number) => number | undefined): Rule {
  const { right, bottom, steps } = archGeometry(item, cell);
  const step = stepIn(steps) ?? -1;
  return (x, y) => {
    const [column, row] = [Math.floor(x / cell.width), Math.floor(y / cell.height)];
    if (row > 0 && column > 0 && column < right) return undefined;
    const place = column === 0 ? bottom - row : bottom + column + row;
    if (item.look === 'arc' ? place < step : place === step) return 'fill';
    return isCellMark(cell, x, y) ? 'track' : undefined;
  };
}

function gaugeRule(item: GaugeItem, spec: ModuleSpec, field: RangedField | undefined): Rule {
  const stepIn = (steps: number): number | undefined =>
    field?.type === 'number' ? stepOf(field, field.sample, steps) : undefined;
  const { cell } = spec.glass;
  return cell && isArch(item, cell) ? archRule(item, cell, stepIn) : dialRule(item, spec, stepIn);
}

export const gaugeKind = {
  schema,
  label: msg`Gauge`,
  tool: { shortcut: 'Shift+J', isWidget: true },
  firstValues: ({ square }) => square,
  ...widgetKind(['number'], gaugeRule),
} satisfies ItemKind<GaugeItem>;
