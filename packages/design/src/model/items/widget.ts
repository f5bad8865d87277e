import { msg, type ModuleSpec } from '@vfd-studio/protocol';
import { z } from 'zod';
import { CLEAR, createRaster, LIT, type Raster, type Size } from '../../raster/raster.ts';
import { typeOf, type FieldType, type RangedField } from '../field-schema.ts';
import { id, size } from '../schema-parts.ts';
import { itemFields, ownRect, readingOf, withSize, type ItemFault, type ItemKind } from './kind.ts';

/** What a bar, a gauge and a graph have. */
export const widgetFields = {
  ...itemFields,
  ...size,
  /** The name of the field that it shows. */
  field: id.optional(),
  /** Of the fill, from 2, half lit, to 4. The dimmest grey is the track's. */
  level: z.int().min(2).max(LIT).default(LIT),
  /** Whether the part that the value does not fill is marked. */
  track: z.boolean().default(true),
};

export type Widget = z.output<z.ZodObject<typeof widgetFields>>;

/** What a dot of a widget belongs to. */
export type Part = 'fill' | 'track' | undefined;

/** A widget's dots for one value, in integers alone, so that firmware can follow it with no frame buffer. */
export type Rule = (x: number, y: number) => Part;

const TRACK_GREY = 1;

export const hasGreys = ({ levels }: ModuleSpec): boolean => levels > 2;

/** The track on a character module is one dot in each cell, so that all widgets share one user character for it. */
export const isCellMark = (cell: Size, x: number, y: number): boolean =>
  x % cell.width === cell.width >> 1 && y % cell.height === cell.height >> 1;

export function widgetInks(item: Widget, spec: ModuleSpec): Record<NonNullable<Part>, number> {
  const [fill, track] = hasGreys(spec) ? [item.level, TRACK_GREY] : [LIT, LIT];
  return { fill, track: item.track ? track : CLEAR };
}

function paint(item: Widget, spec: ModuleSpec, rule: Rule): Raster {
  const raster = createRaster(item.width, item.height);
  const inks = widgetInks(item, spec);
  for (let y = 0; y < item.height; y++) {
    for (let x = 0; x < item.width; x++) {
      const part = rule(x, y);
      if (part) raster.inks[y * item.width + x] = inks[part];
    }
  }
  return raster;
}

/** What keeps a filled item from showing a field of one of these types. */
function bindingFaults(item: Widget, types: readonly FieldType[]): ItemFault<never>[] {
  const [{ name, field }, reading] = [item, readingOf(item)];
  if (reading && types.includes(typeOf(reading))) return [];
  const remedy = types.includes('series')
    ? msg`Choose a number or a series as its field.`
    : msg`Choose a number as its field.`;
  const fault = { code: 'widget-field', severity: 'error', remedy } as const;
  if (field === undefined) return [{ ...fault, message: msg`"${name}" has no field to show.` }];
  const message = reading
    ? msg`"${name}" cannot show {${field}}, which is not a number.`
    : msg`"${name}" shows {${field}}, but the project has no such field.`;
  return [{ ...fault, message }];
}

/** The part of a kind that the three share. `ruleOf` gets no field where it is stale, missing or of another type. */
export function widgetKind<Own extends Widget>(
  fieldTypes: readonly RangedField['type'][],
  ruleOf: (item: Own, spec: ModuleSpec, field: RangedField | undefined) => Rule,
): Required<Pick<ItemKind<Own>, 'fieldTypes' | 'bounds' | 'draw' | 'resize' | 'faults'>> {
  const painted = new WeakMap<Own, { spec: ModuleSpec; dots: Raster }>();
  return {
    fieldTypes,
    bounds: ownRect,
    draw(item, { spec }) {
      const known = painted.get(item);
      if (known?.spec === spec) return known.dots;
      const field = readingOf(item);
      const isShown = field && 'min' in field && fieldTypes.includes(field.type) && !field.isStale;
      const dots = paint(item, spec, ruleOf(item, spec, isShown ? field : undefined));
      painted.set(item, { spec, dots });
      return dots;
    },
    resize: withSize,
    faults: (item) => bindingFaults(item, fieldTypes),
  };
}
