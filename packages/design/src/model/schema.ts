import { msg } from '@vfd-studio/protocol';
import { z } from 'zod';
import { BLENDS } from '../raster/blend.ts';
import { element } from './element-schema.ts';
import {
  coordinate,
  duration,
  id,
  MAX_CANVAS,
  MAX_ITEMS,
  MAX_NAME_LENGTH,
  name,
  size,
  text,
} from './schema-parts.ts';
import { projectTiming, sceneTiming } from './timing-schema.ts';

export const PROJECT_FORMAT = 'vfd-studio-project';
export const JOB_FORMAT = 'vfd-studio-job';
export const PROJECT_VERSION = 1;
export const PROJECT_EXTENSION = '.vfdproj';

export { MAX_CANVAS, MAX_NAME_LENGTH };

/** Dots as text, a string a row: `.` transparent, `0` dark, `1` `2` `3` grey and `#` lit. */
const rows = z
  .array(
    z
      .string()
      .max(MAX_CANVAS.width)
      .regex(/^[.0123#]*$/, { error: msg`a row of dots may hold only . 0 1 2 3 and #`.text, abort: true }),
  )
  .max(MAX_CANVAS.height)
  .refine(
    (all) => all.every((row) => row.length === all[0]?.length),
    msg`rows of dots must be equally long`.text,
  );

const layerFields = {
  id,
  name,
  x: coordinate,
  y: coordinate,
  visible: z.boolean().default(true),
  locked: z.boolean().default(false),
  blend: z.enum(BLENDS).default('normal'),
};

/** One cel shows in every frame; otherwise there is a cel for each of the scene's frames. */
const cels = z.array(rows).min(1).max(MAX_ITEMS);

const drawingLayer = z.strictObject({ kind: z.literal('drawing'), ...layerFields, cels });
const imageLayer = z.strictObject({ kind: z.literal('image'), ...layerFields, cels });
const textLayer = z.strictObject({
  kind: z.literal('text'),
  ...layerFields,
  text,
  font: id,
  /** `pixels` is drawn here and sent as dots; `rom` is sent as characters, which the module draws. */
  sendAs: z.enum(['pixels', 'rom']).default('pixels'),
  reverse: z.boolean().default(false),
});

const layer = z.discriminatedUnion('kind', [drawingLayer, imageLayer, textLayer]);

const scene = z.strictObject({
  id,
  name,
  ...size,
  ...sceneTiming,
  frames: z
    .array(z.strictObject({ durationMs: duration }))
    .min(1)
    .max(MAX_ITEMS),
  /** Bottom first. */
  layers: z.array(layer).max(MAX_ITEMS),
  elements: z.array(element).max(MAX_ITEMS).default([]),
});

export const MAX_GLYPH = { width: 256, height: 128 } as const;

/** A font of the user's own. */
const font = z.strictObject({
  id,
  name,
  height: z.int().min(1).max(MAX_GLYPH.height),
  /** The rows above the baseline. */
  baseline: z.int().min(0).max(MAX_GLYPH.height),
  /** The cell of a fixed font, of which a full-width character takes two. Absent in a proportional font. */
  width: z.int().min(1).max(MAX_GLYPH.width).optional(),
  /** By composed character. A glyph is its whole cell, so its width is the advance. */
  glyphs: z.record(z.string().min(1).max(8), rows),
});

/** A glyph that keeps its code in the module's user characters. */
const assignment = z.strictObject({
  size: id,
  code: z.int().min(0).max(0xffff),
  font: id,
  character: z.string().min(1).max(8),
});

const userCharacters = z.strictObject({
  /** Whether text takes the slots that are left. */
  automatic: z.boolean().default(true),
  /** Files may hold it, and it has no effect: ROM text needs no reset. */
  resetFirst: z.boolean().optional(),
  assigned: z.array(assignment).max(MAX_ITEMS).default([]),
});

export const projectSchema = z.strictObject({
  format: z.literal(PROJECT_FORMAT),
  version: z.literal(PROJECT_VERSION),
  name,
  module: id,
  ...projectTiming,
  scenes: z.array(scene).min(1).max(MAX_ITEMS),
  fonts: z.array(font).max(MAX_ITEMS).default([]),
  userCharacters: userCharacters.prefault({}),
});

/** A project in memory is its file's JSON. It is never changed in place: edits share what they leave alone. */
export type Project = z.output<typeof projectSchema>;
export type Scene = z.output<typeof scene>;
export type Layer = z.output<typeof layer>;
export type TextLayer = z.output<typeof textLayer>;
export type RasterLayer = z.output<typeof drawingLayer> | z.output<typeof imageLayer>;
export type Font = z.output<typeof font>;
export type Fonts = readonly Font[];
export type Assignment = z.output<typeof assignment>;
