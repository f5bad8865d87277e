import { MAX_PEM_BYTES, NEW_LIVE_SETTINGS, withoutPassword, type LiveSettings } from '@vfd-studio/api';
import { z } from 'zod';
import { words } from '../devices/target-schema.ts';
import type { SettingsSection } from '../system/settings.ts';

const port = z.int().min(0).max(65535);
const pem = z.string().max(MAX_PEM_BYTES);
const pemFile = z.object({ name: words, pem }).optional();
const topic = z.object({ field: words, topic: words, key: words });
const minute = z.int().min(0).max(1439);

export const sourceSettingsSchema = z
  .strictObject({
    http: z.strictObject({ host: words.optional(), port, token: words.optional() }),
    mqtt: z
      .strictObject({
        url: words,
        username: words,
        password: words,
        ca: pem,
        certificate: pem,
        key: pem,
        topics: z.array(topic.partial({ key: true })),
      })
      .partial()
      .required({ url: true }),
    system: z.boolean(),
  })
  .partial();

export const liveSettingsSchema = z.object({
  http: z.object({ host: words, port }),
  mqtt: z.object({
    url: words.transform(withoutPassword),
    username: words,
    ca: pemFile,
    certificate: pemFile,
    topics: z.array(topic),
  }),
  care: z
    .object({
      dim: z.array(z.object({ from: minute, to: minute, percent: z.number().min(0).max(100) })),
      shiftMs: z.int().positive(),
      blankAfterMs: z.int().positive(),
    })
    .partial(),
});

export const LIVE_SETTINGS: SettingsSection<LiveSettings> = {
  key: 'live',
  schema: liveSettingsSchema,
  fallback: NEW_LIVE_SETTINGS,
};
