import type { DeviceCalls } from '@vfd-studio/api';
import { z } from 'zod';
import { serialTarget, target, words } from '../devices/target-schema.ts';

const MAX_WAIT_MS = 86_400_000;

const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'expected bytes');

/** Only the shape: the module's encoder checks names and ranges before anything is sent. */
const command = z
  .object({ name: words })
  .catchall(z.union([z.number(), z.string(), z.boolean(), bytes, z.undefined()]));

const steps = z.array(
  z.strictObject({
    command,
    waitMs: z.number().min(0).max(MAX_WAIT_MS).optional(),
    confirm: z.boolean().optional(),
    erases: words.optional(),
    label: words.optional(),
  }),
);

const picture = z
  .object({ width: z.int().positive(), height: z.int().positive(), dots: bytes })
  .refine(({ width, height, dots }) => dots.length === width * height, 'a picture has one byte a dot');

const screen = z.union([z.strictObject({ still: picture }), z.strictObject({ steps })]);

/** What each call accepts from the renderer. */
export const deviceArguments = {
  listPorts: z.tuple([]),
  connect: z.tuple([words, target]),
  listWirings: z.tuple([words]),
  disconnect: z.tuple([]),
  planSend: z.tuple([words, target, steps]),
  linkCost: z.tuple([words, target]),
  send: z.tuple([steps]),
  cancelSend: z.tuple([]),
  mirror: z.tuple([screen]),
  exchange: z.tuple([steps]),
  lookAtVirtual: z.tuple([]),
  powerCycleVirtual: z.tuple([]),
  watchTraffic: z.tuple([z.boolean()]),
  listen: z.tuple([words, serialTarget]),
  stopListening: z.tuple([]),
} satisfies { [Call in keyof DeviceCalls]: z.ZodType<Parameters<DeviceCalls[Call]>> };
