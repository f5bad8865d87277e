import { msg, type ModuleSpec } from '@vfd-studio/protocol';
import { z } from 'zod';
import type { RangedField } from '../field-schema.ts';
import { stepOf } from '../field-value.ts';
import { readingOf, type ItemFault, type ItemKind } from './kind.ts';
import { hasGreys, widgetFields, widgetKind, type Part, type Rule } from './widget.ts';

export const MAX_PITCH = 32;

const schema = z.strictObject({
  kind: z.literal('graph'),
  ...widgetFields,
  look: z.enum(['bars', 'line']).default('bars'),
  /** The dots from one point of a history to the next. A series spreads over the width, and a cell holds one point. */
  pitch: z.int().min(1).max(MAX_PITCH).default(3),
});

export type GraphItem = z.output<typeof schema>;

/** A line on a character module is a dash this thick in each column, so that it takes four user characters. */
export const DASH = 2;

/** The step of the field's greatest value. */
export function graphSteps({ look, height }: GraphItem, { glass }: ModuleSpec): number {
  if (look === 'bars') return height;
  return glass.cell ? Math.max(Math.floor(height / DASH) - 1, 0) : height - 1;
}

/** Each point's place from 0 to `steps`, newest first. */
function pointsOf(field: RangedField | undefined, steps: number): number[] {
  if (!field) return [];
  const values = field.type === 'series' ? field.sample : [...field.past, field.sample];
  return values.map((value) => stepOf(field, value, steps)).reverse();
}

/** The track is the bottom row, dotted where it could be taken for a value. */
const baseline = (spec: ModuleSpec, x: number, up: number): Part =>
  up === 0 && (hasGreys(spec) || spec.glass.cell || x % 2 === 0) ? 'track' : undefined;

/** Bars, and the dashes that stand for a line on a character module. */
function columnRule(item: GraphItem, spec: ModuleSpec, field: RangedField | undefined): Rule {
  const { width, height } = item;
  const { cell } = spec.glass;
  const isDashed = item.look === 'line';
  const points = pointsOf(field, graphSteps(item, spec));
  const [unit, count] = [cell?.width ?? 1, field?.type === 'series' ? points.length : 0];
  const spread = count && Math.max(Math.floor((width + (cell ? 0 : 1)) / unit / count), 1) * unit;
  const pitch = spread || (cell?.width ?? item.pitch);
  const gap = !cell && pitch > 1 && count !== 1 ? 1 : 0;
  // A series stands in the middle of what it does not fill.
  const margin = count && Math.max(Math.floor((width + gap - count * pitch) / unit / 2), 0) * unit;
  return (x, y) => {
    const [back, up] = [width - 1 - margin - x, height - 1 - y];
    const point = points[Math.floor(back / pitch)];
    if (point === undefined) return baseline(spec, x, up);
    if (isDashed) return Math.floor(up / DASH) === point ? 'fill' : undefined;
    if (back % pitch >= pitch - gap) return undefined;
    return up < point ? 'fill' : baseline(spec, x, up);
  };
}

function lineRule(item: GraphItem, spec: ModuleSpec, field: RangedField | undefined): Rule {
  const { width, height, pitch } = item;
  const points = pointsOf(field, graphSteps(item, spec));
  // The line passes `per` points in `dots` dots.
  const [per, dots] =
    field?.type === 'series' ? [Math.min(points.length, width) - 1, Math.max(width - 1, 1)] : [1, pitch];
  const heights = Array.from({ length: width }, (_, x) => {
    const way = (width - 1 - x) * per;
    const [index, part] = [Math.floor(way / dots), way % dots];
    const [newer, older] = [points[index], points[part > 0 ? index + 1 : index]];
    if (newer === undefined || older === undefined) return undefined;
    return Math.floor((newer * (dots - part) + older * part + (dots >> 1)) / dots);
  });
  const isShaded = hasGreys(spec);
  return (x, y) => {
    const [here, up] = [heights[x], height - 1 - y];
    if (here === undefined) return baseline(spec, x, up);
    // A column reaches to the height of the one before it, so that a steep line has no holes.
    const before = heights[x - 1] ?? here;
    if (up === here || (up > Math.min(here, before) && up < Math.max(here, before))) return 'fill';
    return isShaded && up < here ? 'track' : baseline(spec, x, up);
  };
}

function cutSeries(item: GraphItem, spec: ModuleSpec): ItemFault<GraphItem>[] {
  const [field, unit] = [readingOf(item), spec.glass.cell?.width ?? 1];
  const [count, room] = [field?.type === 'series' ? field.sample.length : 0, Math.floor(item.width / unit)];
  if (count <= room) return [];
  const message = msg`"${item.name}" has room for only the last ${room} of ${count} points.`;
  const remedy = msg`Widen it, or give it fewer points.`;
  const fix = { label: msg`Widen it`, change: { width: count * unit } };
  return [
    { code: 'series-cut', severity: 'warning', message, remedy, ...(count * unit <= spec.width && { fix }) },
  ];
}

const widget = widgetKind<GraphItem>(['number', 'series'], (item, spec, field) =>
  (item.look === 'line' && !spec.glass.cell ? lineRule : columnRule)(item, spec, field),
);

export const graphKind = {
  schema,
  label: msg`Graph`,
  tool: { shortcut: 'Alt+J', isWidget: true },
  firstValues: ({ square, strip }) => ({ ...square, width: Math.min(3 * square.width, strip.width) }),
  ...widget,
  faults: (item, around) => [...widget.faults(item, around), ...cutSeries(item, around.spec)],
} satisfies ItemKind<GraphItem>;
