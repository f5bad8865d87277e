import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * Runs a command in the repository, and ends this process if it fails.
 * @param {string} command A fixed command line. A shell reads it, because npm is a batch file on Windows.
 * @returns {void}
 */
export function run(command) {
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: 'inherit' });
  if (status === 0) return;
  console.error(`\`${command}\` failed.`);
  process.exit(status ?? 1);
}
