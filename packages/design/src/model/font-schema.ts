import { z } from 'zod';
import { id, MAX_ITEMS, name, rows } from './schema-parts.ts';

export const MAX_GLYPH = { width: 256, height: 128 } as const;

/** How a font was imported, so that more characters from its file come out alike. */
const imported = z.strictObject({
  /** The file's name alone. It is compared, and never opened. */
  file: name,
  /** Those that were asked for, which set the scale of outlines. Absent if all were. */
  characters: z.string().max(200_000).optional(),
  width: z.int().min(1).max(MAX_GLYPH.width).optional(),
  height: z.int().min(1).max(MAX_GLYPH.height).optional(),
  threshold: z.number().min(1).max(99),
});

/** A font of the user's own. */
export const fontSchema = z.strictObject({
  id,
  name,
  height: z.int().min(1).max(MAX_GLYPH.height),
  /** The rows above the baseline. */
  baseline: z.int().min(0).max(MAX_GLYPH.height),
  /** The cell of a fixed font, of which a full-width character takes two. Absent in a proportional font. */
  width: z.int().min(1).max(MAX_GLYPH.width).optional(),
  /** By composed character. A glyph is its whole cell, so its width is the advance. */
  glyphs: z.record(z.string().min(1).max(8), rows),
  imported: imported.optional(),
});

/** A glyph that keeps its code in the module's user characters. */
const assignment = z.strictObject({
  size: id,
  code: z.int().min(0).max(0xffff),
  font: id,
  character: z.string().min(1).max(8),
});

export const userCharacters = z.strictObject({
  /** Whether text takes the slots that are left. */
  automatic: z.boolean().default(true),
  assigned: z.array(assignment).max(MAX_ITEMS).default([]),
});

export type Font = z.output<typeof fontSchema>;
export type Fonts = readonly Font[];
export type Assignment = z.output<typeof assignment>;
