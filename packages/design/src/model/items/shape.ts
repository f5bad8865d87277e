import { msg } from '@vfd-studio/protocol';
import { z } from 'zod';
import { patternCovers, PATTERNS, SOLID } from '../../raster/patterns.ts';
import { createRaster, DARK, LIT, setInk, type Raster } from '../../raster/raster.ts';
import { MAX_BRUSH_SIZE, traceShape } from '../../raster/shapes.ts';
import { MAX_CANVAS, size } from '../schema-parts.ts';
import { greyFaults, itemFields, ownRect, withSize, type ItemKind } from './kind.ts';

const schema = z.strictObject({
  kind: z.literal('shape'),
  ...itemFields,
  ...size,
  /** A line joins two opposite corners: `falling` starts at the top left, and `rising` at the bottom left. */
  shape: z.enum(['rectangle', 'ellipse', 'falling', 'rising']).default('rectangle'),
  filled: z.boolean().default(false),
  /** Of a line or an outline, in dots. It grows inwards. */
  thickness: z.int().min(1).max(MAX_BRUSH_SIZE).default(1),
  /** Of a rectangle's corners, in dots. */
  radius: z.int().min(0).max(MAX_CANVAS.height).default(0),
  /** From 0, dark, to 4, lit. */
  level: z.int().min(DARK).max(LIT).default(LIT),
  /** The id of a fill pattern. */
  pattern: z.enum(PATTERNS.map((one) => one.id)).default(SOLID.id),
});

export type ShapeItem = z.output<typeof schema>;

const painted = new WeakMap<ShapeItem, Raster>();

function paint(item: ShapeItem): Raster {
  const raster = createRaster(item.width, item.height);
  const pattern = PATTERNS.find((one) => one.id === item.pattern) ?? SOLID;
  traceShape(item, (x, y) => {
    if (patternCovers(pattern, x, y)) setInk(raster, x, y, item.level);
  });
  return raster;
}

export const shapeKind = {
  schema,
  label: msg`Shape`,
  firstValues: ({ square }) => square,
  fitsInPicture: true,
  bounds: ownRect,
  draw(item) {
    const raster = painted.get(item) ?? paint(item);
    painted.set(item, raster);
    return raster;
  },
  resize: withSize,
  faults: greyFaults,
} satisfies ItemKind<ShapeItem>;
