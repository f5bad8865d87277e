// These scripts run before anything is installed, so they import only Node's own modules.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './commands.js';
import { needsInstall, sourceFingerprint } from './freshness.js';

/** Any other build empties these folders, and so takes the stamps with it. */
const STAMPS = ['main', 'renderer'].map((part) => join(ROOT, 'dist', part, '.built-from'));

/** @returns {void} */
export function installIfNeeded() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`This is Node ${process.versions.node}. Install Node 20.19 or later, then try again.`);
    process.exit(1);
  }
  if (!needsInstall(ROOT)) return;
  console.log('Installing dependencies…');
  run('npm ci --include=dev --no-audit --no-fund --loglevel=error');
}

/** @returns {void} */
export function buildIfNeeded() {
  const fingerprint = sourceFingerprint(ROOT);
  if (STAMPS.every((stamp) => existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint)) return;
  console.log('Building VFD Studio…');
  for (const script of ['build:main', 'build:renderer']) run(`npm run --silent ${script}`);
  for (const stamp of STAMPS) writeFileSync(stamp, fingerprint);
}
