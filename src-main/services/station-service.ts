import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inputError, NEW_STATION, type KeptRole, type Station, type StationCalls } from '@vfd-studio/api';
import { msg } from '@vfd-studio/protocol';
import { z } from 'zod';
import { path, target, words } from '../devices/target-schema.ts';
import { revisionOf } from '../files/revision.ts';
import { createFolder, writeAtomically } from '../system/disk.ts';
import { createTurns } from '../system/in-turn.ts';
import { createSettings, dataFolder, type SettingsSection } from '../system/settings.ts';

const values = z.record(words, words).optional();

export const stationSchema = z.object({
  operator: words,
  checkByEye: z.boolean(),
  target: z.int().min(0).optional(),
  portNames: z.array(z.object({ path, name: words })),
  devices: z
    .object({
      moduleId: words,
      ticked: z.array(z.string()),
      typedPaths: z.array(path),
      link: target.optional(),
      i2cBus: z.int().min(0),
      flashWaitMs: z.number().min(0),
      adapter: z.union([z.literal('any'), z.object({ vendorId: words, productId: words })]).optional(),
    })
    .optional(),
  fields: z
    .object({
      job: words,
      sources: z.object({
        fixed: values,
        counters: values,
        scanned: z.array(words).optional(),
        unique: z.record(words, z.boolean()).optional(),
        otherJobs: z.enum(['carry-on', 'reuse']).optional(),
      }),
      table: z.object({ name: words, trailingRows: z.enum(['skip', 'flash']).optional() }).optional(),
    })
    .optional(),
  counts: z
    .object({ checksum: words, units: z.record(words, z.enum(['good', 'unsure', 'bad', 'plain'])) })
    .optional(),
  reopens: z.boolean().optional(),
});

const STATION = { key: 'station', schema: stationSchema as z.ZodType<Station>, fallback: NEW_STATION };

const keptSchema = z.object({ name: words, revision: z.string(), keptAt: z.iso.datetime() }).nullable();
const keptSection = (role: KeptRole): SettingsSection<z.output<typeof keptSchema>> => ({
  key: role === 'job' ? 'stationJob' : 'stationTable',
  schema: keptSchema,
  fallback: null,
});

/** Stores the Flash view's choices in the settings, and its job and table beside them. It opens no port. */
export function createStationService(folder: string = dataFolder()): StationCalls {
  const settings = createSettings(folder);
  const copies = join(folder, 'station');
  const inTurn = createTurns();

  return {
    async readStation() {
      const stored = await settings.read({ key: STATION.key, schema: z.unknown(), fallback: undefined });
      const { data } = stationSchema.safeParse(stored ?? NEW_STATION);
      if (data) return data;
      throw inputError(
        msg`The station's ports and fields in ${join(folder, 'settings.json')} are damaged.`,
        msg`Choose them again.`,
      );
    },
    keepStation: (station) => settings.update(STATION, () => station),
    readKeptFile: (role) =>
      inTurn(async () => {
        const kept = await settings.read(keptSection(role));
        if (!kept) return null;
        const { name, revision, keptAt } = kept;
        const bytes = await readFile(join(copies, role)).catch(() => undefined);
        if (bytes && revisionOf(bytes) === revision) return { name, bytes: new Uint8Array(bytes), keptAt };
        throw inputError(
          bytes
            ? msg`This station's copy of ${name} is damaged.`
            : msg`This station's copy of ${name} is missing or cannot be read.`,
          msg`Choose the file again. The other settings are as they were.`,
        );
      }),
    keepFile: (role, name, bytes) =>
      inTurn(async () => {
        // The record goes first: if the copy then fails, the one before it cannot come back in its place.
        const kept = { name, revision: revisionOf(bytes), keptAt: new Date().toISOString() };
        await settings.update(keptSection(role), () => kept);
        await createFolder(copies);
        await writeAtomically(join(copies, role), bytes);
      }),
  };
}
