import { isDeepStrictEqual } from 'node:util';
import { inputError, type Profile, type SavedLinks, type Target } from '@vfd-studio/api';
import { getModule, msg } from '@vfd-studio/protocol';
import { z } from 'zod';
import { MAX_PROFILE_NAME, profileKey } from '../../src-api/setup.ts';
import { createSettings, type SettingsSection } from '../system/settings.ts';
import { serialSettings } from './serial-settings.ts';
import { target } from './target-schema.ts';

export const profileSchema = z.object({ name: z.string(), moduleId: z.string(), target });

/** Entries are checked one by one, so that a slip in one hides no other, and is written back as it was. */
const PROFILES: SettingsSection<unknown[]> = { key: 'profiles', schema: z.array(z.unknown()), fallback: [] };

const LAST_LINKS: SettingsSection<Record<string, Target>> = {
  key: 'lastLinks',
  schema: z.record(z.string(), target),
  fallback: {},
};

const isNamed = (entry: unknown, name: string): boolean => {
  const { data } = profileSchema.safeParse(entry);
  return data !== undefined && profileKey(data.name) === profileKey(name);
};

export async function listSavedLinks(folder: string): Promise<SavedLinks> {
  const settings = createSettings(folder);
  const profiles = (await settings.read(PROFILES)).flatMap(
    (entry) => profileSchema.safeParse(entry).data ?? [],
  );
  profiles.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  return { profiles, lastUsed: await settings.read(LAST_LINKS) };
}

export async function findProfile(folder: string, name: string): Promise<Profile> {
  const { profiles } = await listSavedLinks(folder);
  const found = profiles.find((profile) => isNamed(profile, name));
  if (found) return found;
  throw inputError(
    msg`There is no profile named "${name}".`,
    profiles.length > 0
      ? msg`Use one of: ${profiles.map((profile) => profile.name).join(', ')}.`
      : msg`Save one in the Device workspace of VFD Studio.`,
  );
}

/** `Settings` ignores a failed write, but the user must hear that a profile was not kept. */
async function replaceProfile(folder: string, name: string, by: readonly Profile[]): Promise<void> {
  await createSettings(folder).update(PROFILES, (all) => [
    ...all.filter((one) => !isNamed(one, name)),
    ...by,
  ]);
  const stored = (await createSettings(folder).read(PROFILES)).filter((one) => isNamed(one, name));
  if (isDeepStrictEqual(stored, JSON.parse(JSON.stringify(by)))) return;
  throw inputError(
    msg`The change to the profile "${name}" could not be stored.`,
    msg`Check that ${folder} can be written, and that its settings.json is not from a newer release.`,
  );
}

export async function saveProfile(folder: string, profile: Profile): Promise<void> {
  const name = profile.name.trim();
  if (name === '' || name.length > MAX_PROFILE_NAME || /\p{Cc}/u.test(name)) {
    const remedy = msg`Give it one line of 1 to ${MAX_PROFILE_NAME} characters.`;
    throw inputError(msg`A profile cannot have this name.`, remedy);
  }
  const module = getModule(profile.moduleId);
  if (profile.target.kind === 'serial') serialSettings(module, profile.target);
  await replaceProfile(folder, name, [{ ...profile, name }]);
}

export const deleteProfile = (folder: string, name: string): Promise<void> =>
  replaceProfile(folder, name, []);

export async function rememberLink(folder: string, moduleId: string, used: Target): Promise<void> {
  const { id } = getModule(moduleId).spec;
  await createSettings(folder).update(LAST_LINKS, (all) => ({ ...all, [id]: used }));
}
