import { createRequire, Module } from 'node:module';
import type sharp from 'sharp';

/** Electron on Linux holds the system's GLib, and sharp's binary its own. Mixed, they crash (electron/electron#46323). */
export const NEEDS_WEB_ASSEMBLY = process.versions.electron !== undefined && process.platform === 'linux';

/** sharp tries its native binary first, and takes its WebAssembly build when that one gives it nothing. */
function hideNativeBinary(): void {
  const require = createRequire(createRequire(import.meta.url).resolve('sharp'));
  let path: string;
  try {
    path = require.resolve(`@img/sharp-linux-${process.arch}/sharp.node`);
  } catch {
    // None is installed for this processor.
    return;
  }
  require.cache[path] = Object.assign(new Module(path), { exports: undefined, loaded: true });
}

/** sharp is slow to load, so only what touches a picture waits for it. */
export async function loadSharp(): Promise<typeof sharp> {
  if (NEEDS_WEB_ASSEMBLY) hideNativeBinary();
  return (await import('sharp')).default;
}
