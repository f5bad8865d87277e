import { constants } from 'node:fs';
import { copyFile, readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { decodeText } from '@vfd-studio/design';
import envPaths from 'env-paths';
import { z } from 'zod';
import { errorCode } from './disk-errors.ts';
import { createFolder, writeAtomically } from './disk.ts';
import { createTurns } from './in-turn.ts';

const SETTINGS_FORMAT = 'vfd-studio-settings';
const SETTINGS_VERSION = 1;

/** Loose, so that sections which this release does not know are written back as they were. */
const settingsSchema = z.looseObject({ format: z.literal(SETTINGS_FORMAT), version: z.int().min(1) });
type Content = z.output<typeof settingsSchema>;

/** A feature's own key in settings.json. */
export interface SettingsSection<T> {
  readonly key: string;
  readonly schema: z.ZodType<T>;
  /** Stands in for a missing or invalid value. */
  readonly fallback: T;
}

/** Neither call fails because of the file: what cannot be stored holds until the application closes. */
export interface Settings {
  read<T>(section: SettingsSection<T>): Promise<T>;
  update<T>(section: SettingsSection<T>, change: (value: T) => T): Promise<void>;
}

interface Stored {
  /** `foreign` is unreadable or from a newer release, and is never written. */
  readonly state: 'sound' | 'damaged' | 'foreign';
  readonly content: Content;
}

const EMPTY: Content = { format: SETTINGS_FORMAT, version: SETTINGS_VERSION };

/** Shared, so that two features with a `Settings` each cannot overwrite one another's change. */
const inTurn = createTurns();

export function dataFolder(): string {
  return resolve(process.env['VFD_STUDIO_DATA'] || envPaths('vfd-studio', { suffix: '' }).config);
}

async function load(path: string): Promise<Stored> {
  let bytes: Uint8Array;
  try {
    bytes = await readFile(path);
  } catch (error) {
    return { state: errorCode(error) === 'ENOENT' ? 'sound' : 'foreign', content: EMPTY };
  }
  try {
    const content = settingsSchema.parse(JSON.parse(decodeText(bytes)));
    return content.version > SETTINGS_VERSION
      ? { state: 'foreign', content: EMPTY }
      : { state: 'sound', content };
  } catch {
    return { state: 'damaged', content: EMPTY };
  }
}

async function keepDamagedCopy(folder: string, path: string): Promise<void> {
  for (let number = 1; ; number++) {
    try {
      return await copyFile(path, join(folder, `settings.damaged-${number}.json`), constants.COPYFILE_EXCL);
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
    }
  }
}

export function createSettings(folder: string = dataFolder()): Settings {
  const path = join(folder, 'settings.json');
  const unstored = new Map<string, unknown>();

  function valueOf<T>(section: SettingsSection<T>, content: Content): T {
    const parsed = section.schema.safeParse(unstored.get(section.key) ?? content[section.key]);
    return parsed.success ? parsed.data : section.fallback;
  }

  async function update<T>(section: SettingsSection<T>, change: (value: T) => T): Promise<void> {
    // Read afresh, because another running copy may have written since.
    const { state, content } = await load(path);
    const value = change(valueOf(section, content));
    unstored.set(section.key, value);
    if (state === 'foreign') return;
    const old = content[section.key];
    try {
      if (state === 'damaged' || (old !== undefined && !section.schema.safeParse(old).success))
        await keepDamagedCopy(folder, path);
      await createFolder(folder);
      await writeAtomically(path, `${JSON.stringify({ ...content, [section.key]: value }, null, 2)}\n`);
      unstored.delete(section.key);
    } catch {
      // A full or read-only disk must not fail the open or save that only wanted to be remembered.
    }
  }

  return {
    read: (section) => inTurn(async () => valueOf(section, (await load(path)).content)),
    update: (section, change) => inTurn(() => update(section, change)),
  };
}
