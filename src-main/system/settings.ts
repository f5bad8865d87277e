import { constants } from 'node:fs';
import { copyFile, readFile, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { msg, type Words } from '@vfd-studio/protocol';
import envPaths from 'env-paths';
import { z } from 'zod';
import { errorCode } from './disk-errors.ts';
import { createFolder, writeAtomically } from './disk.ts';
import { createTurns } from './in-turn.ts';
import { parseOwnJson } from './json.ts';

const SETTINGS_FORMAT = 'vfd-studio-settings';
const SETTINGS_VERSION = 1;
/** Room for thousands of profiles. A larger file counts as damaged. */
const MAX_SETTINGS_BYTES = 4 * 2 ** 20;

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
  /** A file that is unreadable or from a newer release is never written. */
  readonly state: 'sound' | 'damaged' | 'unreadable' | 'newer';
  readonly content: Content;
}

const EMPTY: Content = { format: SETTINGS_FORMAT, version: SETTINGS_VERSION };

/** Shared, so that two features with a `Settings` each cannot overwrite one another's change. */
const inTurn = createTurns();

export function dataFolder(): string {
  return resolve(process.env['VFD_STUDIO_DATA'] || envPaths('vfd-studio', { suffix: '' }).config);
}

async function load(path: string): Promise<Stored> {
  let json: unknown;
  try {
    if ((await stat(path)).size <= MAX_SETTINGS_BYTES) json = parseOwnJson(await readFile(path));
  } catch (error) {
    return { state: errorCode(error) === 'ENOENT' ? 'sound' : 'unreadable', content: EMPTY };
  }
  const { data: content } = settingsSchema.safeParse(json);
  if (!content) return { state: 'damaged', content: EMPTY };
  return content.version > SETTINGS_VERSION
    ? { state: 'newer', content: EMPTY }
    : { state: 'sound', content };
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

const WARNINGS = {
  damaged: [
    msg`is damaged`,
    msg`Before it is replaced, a copy is kept beside it as settings.damaged-N.json.`,
  ],
  unreadable: [
    msg`cannot be read`,
    msg`Check its permissions. Until then, changes to settings are not kept.`,
  ],
  newer: [
    msg`is from a newer VFD Studio`,
    msg`Update VFD Studio. The file is left as it is, and changes are not kept.`,
  ],
} as const;

/** What to tell the user when the defaults stand in for the whole file. */
export async function settingsWarning(
  folder: string = dataFolder(),
): Promise<{ message: Words; remedy: Words } | null> {
  const path = join(folder, 'settings.json');
  const { state } = await inTurn(() => load(path));
  if (state === 'sound') return null;
  const [cause, remedy] = WARNINGS[state];
  return { message: msg`${path} ${cause}, so the default settings are in use.`, remedy };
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
    if (state === 'unreadable' || state === 'newer') return;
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
