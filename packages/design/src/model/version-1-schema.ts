import { z } from 'zod';
import { BLENDS } from '../raster/blend.ts';
import { userCharacters } from './font-schema.ts';
import { clockKind } from './items/clock.ts';
import { drawingKind } from './items/drawing.ts';
import { style } from './items/kind.ts';
import { scrollKind } from './items/scroll.ts';
import { textKind } from './items/text.ts';
import { coordinate, frames, id, MAX_ITEMS, name, size, text } from './schema-parts.ts';
import { projectSchema } from './schema.ts';
import { sceneTiming } from './timing-schema.ts';

// Format version 1, in which a scene had layers under a second list of elements, and a picture was a kind of scene.
const placed = { id, name, x: coordinate, y: coordinate };
const layerFields = {
  ...placed,
  visible: z.boolean().default(true),
  locked: z.boolean().default(false),
  blend: z.enum(BLENDS).default('normal'),
};
const elementFields = { ...placed, sendAs: z.enum(['module', 'pixels']).default('module') };
const { cels } = drawingKind.schema.shape;
const { box, align, size: textSize, level } = textKind.schema.shape;
const { source, pictureId, msPerDot, passes, gapMs } = scrollKind.schema.shape;

const layer = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['drawing', 'image']), ...layerFields, cels }),
  z.strictObject({
    kind: z.literal('text'),
    ...layerFields,
    text,
    font: id,
    sendAs: z.enum(['pixels', 'rom']).default('pixels'),
    reverse: z.boolean().default(false),
  }),
]);

const element = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('textBox'),
    ...elementFields,
    text,
    font: id,
    ...box.unwrap().shape,
    align,
    size: textSize,
    style,
    level,
  }),
  z.strictObject({ kind: z.literal('bitmapBox'), ...elementFields, ...size, pictureId, style }),
  z.strictObject({
    kind: z.literal('scroll'),
    ...elementFields,
    ...size,
    source,
    text: text.default(''),
    font: id,
    pictureId,
    msPerDot,
    passes,
    gapMs,
  }),
  z.strictObject({
    kind: z.literal('clock'),
    ...elementFields,
    font: id,
    format: clockKind.schema.shape.format,
  }),
  z.strictObject({
    kind: z.literal('shape'),
    ...elementFields,
    ...size,
    shape: z.enum(['outline', 'fill', 'invert', 'clear']),
    level,
  }),
]);

const scene = z.strictObject({
  id,
  name,
  ...size,
  role: z.enum(['screen', 'picture']).default('screen'),
  ...sceneTiming,
  frames,
  layers: z.array(layer).max(MAX_ITEMS),
  elements: z.array(element).max(MAX_ITEMS).default([]),
});

export const version1Schema = projectSchema.omit({ pictures: true, exportOrder: true }).extend({
  version: z.literal(1),
  scenes: z.array(scene).min(1).max(MAX_ITEMS),
  userCharacters: userCharacters.extend({ resetFirst: z.boolean().optional() }).prefault({}),
});

export type Version1 = z.output<typeof version1Schema>;
