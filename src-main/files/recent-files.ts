import { z } from 'zod';
import { pathExists } from '../system/disk.ts';
import type { Settings, SettingsSection } from '../system/settings.ts';

const MAX_RECENT_FILES = 12;

const RECENT_FILES: SettingsSection<string[]> = {
  key: 'recentFiles',
  schema: z.array(z.string()),
  fallback: [],
};

/** Newest first. A file that is missing is left out but not forgotten: its drive may come back. */
export async function recentPaths(settings: Settings): Promise<string[]> {
  const paths = await settings.read(RECENT_FILES);
  const present = await Promise.all(paths.map(pathExists));
  return paths.filter((_, index) => present[index]);
}

export function rememberPath(settings: Settings, path: string): Promise<void> {
  return settings.update(RECENT_FILES, (paths) => [...new Set([path, ...paths])].slice(0, MAX_RECENT_FILES));
}
