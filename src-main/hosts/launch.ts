import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { inputError } from '@vfd-studio/api';
import { VfdError } from '@vfd-studio/protocol';
import { startBrowserHost } from './browser.ts';
import { chooseHost, type HostRequest, withoutElectron } from './choose-host.ts';
import {
  canDownloadElectron,
  downloadElectron,
  electronEnvironment,
  findElectron,
} from './electron-binary.ts';
import { APPLICATION_ROOT, RENDERER_FOLDER } from '../system/locations.ts';
import { openWindow } from './open-window.ts';
import { hasScreen } from './screen.ts';
import { createServices } from '../services/services.ts';

/** A browser keeps a page's preferences by port, so the same one is tried first each time. */
const USUAL_PORT = 21212;
/** An Electron that fails sooner than this never showed a window: a library or its sandbox is missing. */
const START_UP_MS = 10_000;

export interface LaunchOptions extends HostRequest {
  readonly projectPath?: string;
}

/** Opens the application, and resolves when it has been closed. */
export async function launchStudio(options: LaunchOptions): Promise<void> {
  if (!existsSync(join(RENDERER_FOLDER, 'index.html'))) {
    throw new VfdError('device', 'The interface has not been built.', 'Run `npm run build`.');
  }
  const projectPath = options.projectPath === undefined ? undefined : resolve(options.projectPath);
  let choice = await chooseHost(options, {
    hasScreen: hasScreen(),
    findElectron,
    async downloadElectron() {
      if (!canDownloadElectron()) return undefined;
      console.log('Downloading Electron, for up to three minutes. `--host browser` skips this.');
      return downloadElectron();
    },
  });
  if (choice.host === 'electron') {
    console.log('Opening VFD Studio in Electron.');
    if (await runElectron(choice.binary, projectPath)) return;
    choice = withoutElectron(options.host, 'Electron did not start');
  }
  console.log(`Using the browser host${choice.reason ? `, because ${choice.reason}` : ''}.`);
  await runBrowserHost(projectPath, options.open && hasScreen());
}

function onStopSignal(stop: () => void): () => void {
  process.once('SIGINT', stop).once('SIGTERM', stop);
  return () => void process.off('SIGINT', stop).off('SIGTERM', stop);
}

/** Resolves with false if Electron could not start. */
async function runElectron(binary: string, projectPath: string | undefined): Promise<boolean> {
  const startedAt = performance.now();
  const electron = spawn(binary, [APPLICATION_ROOT, ...(projectPath ? [projectPath] : [])], {
    stdio: 'inherit',
    env: electronEnvironment(),
  });
  const forgetSignals = onStopSignal(() => electron.kill());
  const outcome = await new Promise((done) => electron.on('exit', done).on('error', done));
  forgetSignals();
  if (outcome === 0 || electron.killed) return true;
  if (performance.now() - startedAt < START_UP_MS) return false;
  throw new VfdError('device', 'Electron stopped unexpectedly.', 'Start it again, or use --host browser.');
}

function chosenPort(setting = process.env.VFD_STUDIO_PORT): number {
  if (!setting) return USUAL_PORT;
  if (/^\d+$/.test(setting) && Number(setting) <= 0xffff) return Number(setting);
  throw inputError(`VFD_STUDIO_PORT is "${setting}", which is no port.`, 'Give a number up to 65535.');
}

/** `npm run dev` keeps the token across restarts, so that the open page stays connected. */
function chosenToken(setting = process.env.VFD_STUDIO_TOKEN): string | undefined {
  if (!setting) return undefined;
  if (/^[0-9a-f]{48}$/.test(setting)) return setting;
  throw inputError('VFD_STUDIO_TOKEN is not 48 hexadecimal digits.', 'Unset it to get a random one.');
}

async function runBrowserHost(projectPath: string | undefined, open: boolean): Promise<void> {
  const settings = { rendererFolder: RENDERER_FOLDER, port: chosenPort(), token: chosenToken() };
  const services = createServices();
  try {
    if (projectPath) services.offerProject(projectPath);
    const host = await startBrowserHost({ services, ...settings });
    const stopped = new Promise<void>((stop) => onStopSignal(stop));
    console.log(`VFD Studio is at ${host.address}\nPress Ctrl+C to stop it.`);
    if (open)
      openWindow(host.address).catch(() => console.log('No browser opened: open that address in one.'));
    await stopped;
    await host.close();
  } finally {
    await services.close();
  }
}
