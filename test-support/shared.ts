import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('../../shared', import.meta.url));

/** Captures and sample inputs are other people's data, kept in ../shared. Tests that read it skip without it. */
export const hasShared = existsSync(join(folder, 'captures'));

export const sharedPath = (...parts: string[]): string => join(folder, ...parts);

/** A test title that says why the test was skipped. */
export const needsShared = (title: string): string =>
  hasShared ? title : `${title} (skipped: ../shared is absent)`;
