import { msg, type ModuleSpec } from '@vfd-studio/protocol';
import { z } from 'zod';
import type { RangedField } from '../field-schema.ts';
import { stepOf } from '../field-value.ts';
import type { ItemKind } from './kind.ts';
import { hasGreys, isCellMark, widgetFields, widgetKind, type Rule } from './widget.ts';

export const MAX_SEGMENT = 32;

const schema = z.strictObject({
  kind: z.literal('bar'),
  ...widgetFields,
  /** The way in which it grows. */
  direction: z.enum(['right', 'left', 'up', 'down']).default('right'),
  /** A segment's length in dots, or 0 for a solid bar. On a character module a segment is a cell. */
  segment: z.int().min(0).max(MAX_SEGMENT).default(0),
});

export type BarItem = z.output<typeof schema>;

/** A narrower bar has no room for a frame, a gap and a fill. */
const LEAST_FRAMED = 5;

export const isUpright = ({ direction }: BarItem): boolean => direction === 'up' || direction === 'down';
export const isBackwards = ({ direction }: BarItem): boolean => direction === 'left' || direction === 'up';

/** A bar is `steps` segments, `pitch` dots apart, each ending in a `gap`. A solid bar's segments are single dots. */
type BarGeometry = Record<'length' | 'breadth' | 'inset' | 'gap' | 'pitch' | 'steps', number>;

export function barGeometry(item: BarItem, spec: ModuleSpec): BarGeometry {
  const { cell } = spec.glass;
  const [length, breadth] = isUpright(item) ? [item.height, item.width] : [item.width, item.height];
  const isFramed =
    item.track && !item.segment && !cell && !hasGreys(spec) && Math.min(length, breadth) >= LEAST_FRAMED;
  const inset = isFramed ? 2 : 0;
  const gap = item.segment && !cell ? 1 : 0;
  const wanted = cell ? cell[isUpright(item) ? 'height' : 'width'] : item.segment;
  const pitch = item.segment ? Math.min(wanted, length) + gap : 1;
  return { length, breadth, inset, gap, pitch, steps: Math.floor((length - 2 * inset + gap) / pitch) };
}

function barRule(item: BarItem, spec: ModuleSpec, field: RangedField | undefined): Rule {
  const { length, breadth, inset, gap, pitch, steps } = barGeometry(item, spec);
  const filled = field?.type === 'number' ? stepOf(field, field.sample, steps) : 0;
  const [{ cell }, upright, isSolidTrack] = [spec.glass, isUpright(item), hasGreys(spec)];
  const backwards = isBackwards(item);
  return (x, y) => {
    const [forwards, across] = upright ? [y, x] : [x, y];
    const along = backwards ? length - 1 - forwards : forwards;
    const [toEnd, toSide] = [Math.min(along, length - 1 - along), Math.min(across, breadth - 1 - across)];
    // The frame has no corner dots, which rounds it.
    if (toEnd < inset || toSide < inset) return (toEnd === 0) !== (toSide === 0) ? 'track' : undefined;
    const step = Math.floor((along - inset) / pitch);
    if (step >= steps || (along - inset) % pitch >= pitch - gap) return undefined;
    if (step < filled) return 'fill';
    if (cell) return isCellMark(cell, x, y) ? 'track' : undefined;
    const isOnAxis = toSide === (breadth - 1) >> 1;
    const isMarked = gap ? along % pitch === (pitch - gap) >> 1 : along % 2 === 0;
    return isSolidTrack || (!inset && isOnAxis && isMarked) ? 'track' : undefined;
  };
}

export const barKind = {
  schema,
  label: msg`Bar`,
  tool: { shortcut: 'J', isWidget: true },
  firstValues: ({ square, strip }) => ({ width: Math.min(3 * square.width, strip.width), height: 8 }),
  ...widgetKind(['number'], barRule),
} satisfies ItemKind<BarItem>;
