import { msg } from '@vfd-studio/protocol';
import { z } from 'zod';

/** The widest is the longest strip that a module can scroll. */
export const MAX_CANVAS = { width: 8192, height: 1024 } as const;
export const MAX_ITEMS = 10_000;
/** Room for both lists of a scene of format version 1. */
export const MAX_CANVAS_ITEMS = 25_000;
export const MAX_ID_LENGTH = 64;
export const MAX_NAME_LENGTH = 200;
export const MAX_DURATION_MS = 86_400_000;

export const id = z.string().min(1).max(MAX_ID_LENGTH);
export const name = z.string().max(MAX_NAME_LENGTH);
export const text = z.string().max(10_000);
export const coordinate = z.int().min(-MAX_CANVAS.width).max(MAX_CANVAS.width);
export const duration = z.int().min(1).max(MAX_DURATION_MS);
export const size = {
  width: z.int().min(1).max(MAX_CANVAS.width),
  height: z.int().min(1).max(MAX_CANVAS.height),
};

/** Dots as text, a string a row: `.` transparent, `0` dark, `1` `2` `3` grey and `#` lit. */
export const rows = z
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

export const frames = z
  .array(z.strictObject({ durationMs: duration }))
  .min(1)
  .max(MAX_ITEMS);
export type Frames = z.output<typeof frames>;

export const createId = (): string => Math.random().toString(36).slice(2, 12).padEnd(10, '0');
