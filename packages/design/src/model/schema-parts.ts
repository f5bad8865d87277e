import { z } from 'zod';

/** The widest is the longest strip that a module can scroll. */
export const MAX_CANVAS = { width: 8192, height: 1024 } as const;
export const MAX_ITEMS = 10_000;
export const MAX_NAME_LENGTH = 200;
export const MAX_DURATION_MS = 86_400_000;

export const id = z.string().min(1).max(64);
export const name = z.string().max(MAX_NAME_LENGTH);
export const text = z.string().max(10_000);
export const coordinate = z.int().min(-MAX_CANVAS.width).max(MAX_CANVAS.width);
export const duration = z.int().min(1).max(MAX_DURATION_MS);
export const size = {
  width: z.int().min(1).max(MAX_CANVAS.width),
  height: z.int().min(1).max(MAX_CANVAS.height),
};
