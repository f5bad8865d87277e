import { z } from 'zod';
import { MAX_FLASH_WAIT_MS, MAX_I2C_BUS } from '../../src-api/links.ts';

export const words = z.string().max(1000);
export const path = words.min(1).refine((text) => !text.includes('\0'), 'a path cannot hold a NUL');

export const serialTarget = z.strictObject({
  kind: z.literal('serial'),
  path,
  baud: z.int().positive().optional(),
  parity: z.enum(['none', 'even', 'odd']).optional(),
  bridge: words.optional(),
});

export const wiringFields = {
  bus: z.enum(['i2c', 'm68', 'i80', 'synchronous']),
  busWidth: z.literal([4, 8]).optional(),
  pins: z.record(words, z.int()).optional(),
};

const flashWaitMs = z.number().min(0).max(MAX_FLASH_WAIT_MS).optional();

/** Checks a `Target` that comes from the page or from the settings file. */
export const target = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('virtual') }),
  serialTarget,
  z.strictObject({ kind: z.literal('firmata'), path, ...wiringFields, flashWaitMs }),
  z.strictObject({ kind: z.literal('i2c'), bus: z.int().min(0).max(MAX_I2C_BUS), flashWaitMs }),
  z.strictObject({ kind: z.literal('usb'), path: path.optional() }),
]);
