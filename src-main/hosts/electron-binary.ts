import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { APPLICATION_ROOT } from '../system/locations.ts';

const ELECTRON_PACKAGE = join(APPLICATION_ROOT, 'node_modules', 'electron');
const DOWNLOAD_LIMIT_MS = 180_000;

/** Reads what Electron's installer left. Importing the package would start a download instead. */
export function findElectron(packageFolder = ELECTRON_PACKAGE): string | undefined {
  const note = join(packageFolder, 'path.txt');
  if (!existsSync(note)) return undefined;
  const binary = join(packageFolder, 'dist', readFileSync(note, 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

/** A checkout has Electron's installer; the npm package does not. */
export function canDownloadElectron(): boolean {
  return existsSync(join(ELECTRON_PACKAGE, 'install.js'));
}

/** Runs the package's installer for a limited time, and returns the binary if it arrived. */
export async function downloadElectron(
  packageFolder = ELECTRON_PACKAGE,
  limitMs = DOWNLOAD_LIMIT_MS,
): Promise<string | undefined> {
  const installer = spawn(process.execPath, [join(packageFolder, 'install.js')], {
    stdio: 'ignore',
    timeout: limitMs,
  });
  await new Promise((resolve) => installer.on('exit', resolve).on('error', resolve));
  return findElectron(packageFolder);
}

/** An editor built on Electron may pass its terminals a variable that turns the binary into plain Node. */
export function electronEnvironment(env = process.env): NodeJS.ProcessEnv {
  return { ...env, ELECTRON_RUN_AS_NODE: undefined };
}
