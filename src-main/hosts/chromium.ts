import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const MAC_PATHS = ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);
const WINDOWS_PATHS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

export function findOnPath(name: string, env = process.env): string | undefined {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/** The browser named by `VFD_STUDIO_CHROMIUM`, else an installed one of the Chromium family. */
export function findChromium(env = process.env): string | undefined {
  const programFolders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
  return [
    env.VFD_STUDIO_CHROMIUM,
    ...NAMES.map((name) => findOnPath(name, env)),
    ...MAC_PATHS,
    ...programFolders.flatMap((folder) => (folder ? WINDOWS_PATHS.map((path) => join(folder, path)) : [])),
  ].find((path) => path !== undefined && existsSync(path));
}
