import { z } from 'zod';
import { fontSchema, userCharacters } from './font-schema.ts';
import { itemSchema } from './items/kinds.ts';
import { frames, id, MAX_CANVAS_ITEMS, MAX_ITEMS, name, size } from './schema-parts.ts';
import { projectTiming, sceneTiming } from './timing-schema.ts';

export const PROJECT_FORMAT = 'vfd-studio-project';
export const PROJECT_VERSION = 2;
export const PROJECT_EXTENSION = '.vfdproj';
export const JOB_FORMAT = 'vfd-studio-job';

/** What a scene and a picture both are. */
const canvas = z.strictObject({
  id,
  name,
  ...size,
  frames,
  /** From back to front. */
  items: z.array(itemSchema).max(MAX_CANVAS_ITEMS).default([]),
});

const scene = z.strictObject({ id, name, ...size, ...sceneTiming, frames, items: canvas.shape.items });

export const projectSchema = z.strictObject({
  format: z.literal(PROJECT_FORMAT),
  version: z.literal(PROJECT_VERSION),
  name,
  module: id,
  ...projectTiming,
  /** In the timeline's order. */
  scenes: z.array(scene).min(1).max(MAX_ITEMS),
  /** Artwork that picture items and scrolls show, and that can be pinned in a module's memory. */
  pictures: z.array(canvas).max(MAX_ITEMS).default([]),
  /** Ids, where a version 1 file had a picture ahead of a scene. It keeps the numbers and C names of their exports. */
  exportOrder: z.array(id).max(MAX_ITEMS).optional(),
  fonts: z.array(fontSchema).max(MAX_ITEMS).default([]),
  userCharacters: userCharacters.prefault({}),
});

/** A project in memory is its file's JSON. It is never changed in place: edits share what they leave alone. */
export type Project = z.output<typeof projectSchema>;
export type Scene = z.output<typeof scene>;
/** A picture of the project's, or a scene without its timing. */
export type Canvas = z.output<typeof canvas>;
