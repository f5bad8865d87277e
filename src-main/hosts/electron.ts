import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { app, type BrowserWindow, ipcMain, Menu, powerSaveBlocker, protocol, session } from 'electron';
import { CALL_CHANNEL, NOTICE_CHANNEL } from '../../src-api/bridge.ts';
import { inhibitSleepWith } from '../system/awake.ts';
import { APP_SCHEME, serveRenderer } from './app-protocol.ts';
import { confine, limitPermissions, isStudioPage } from './electron-guards.ts';
import { createStudioWindow } from './electron-window.ts';
import { RENDERER_FOLDER } from '../system/locations.ts';
import { createNativeDialogs, showFault } from './native-dialogs.ts';
import { menuTemplate } from './native-menus.ts';
import { createServices, type Desktop, type Services } from '../services/services.ts';

let window: BrowserWindow | undefined;

/** The project that a command line names. Unpackaged, the first operand is the application's own folder. */
function projectIn(argv: readonly string[], workingFolder: string): string | undefined {
  const operands = argv.slice(1).filter((argument) => !argument.startsWith('-'));
  const path = operands[app.isPackaged ? 0 : 1];
  return path === undefined ? undefined : resolve(workingFolder, path);
}

function run(launchProject: string | undefined): void {
  const onMac = process.platform === 'darwin';
  const setMenus: Desktop['setMenus'] = (menus) =>
    Menu.setApplicationMenu(
      onMac ? Menu.buildFromTemplate(menuTemplate(menus, () => window?.webContents)) : null,
    );
  const services: Services = createServices({
    dialogs: createNativeDialogs(() => window),
    setMenus: onMac && process.env.VFD_STUDIO_MENUS !== 'page' ? setMenus : undefined,
  });
  services.listen((notice) => window?.webContents.send(NOTICE_CHANNEL, notice));

  // With no listener, Electron shows a box that blocks this process.
  process.on('uncaughtException', (error) => void app.whenReady().then(() => showFault(window, error)));

  inhibitSleepWith(() => {
    const blocker = powerSaveBlocker.start('prevent-app-suspension');
    return () => void powerSaveBlocker.stop(blocker);
  });

  function bringForward(projectPath: unknown): void {
    if (typeof projectPath === 'string') services.offerProject(projectPath);
    if (window?.isMinimized()) window.restore();
    window?.focus();
  }

  bringForward(launchProject);
  app.on('second-instance', (_event, _argv, _folder, data) =>
    bringForward((data as { launchProject?: unknown } | null)?.launchProject),
  );
  // macOS reports a double-clicked file this way, perhaps before the application is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    bringForward(path);
  });
  app.on('web-contents-created', (_event, contents) => confine(contents));
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void services.close().finally(() => app.exit());
  });

  ipcMain.handle(CALL_CHANNEL, (event, message: unknown) => {
    if (!isStudioPage(event, window?.webContents)) throw new Error('Only the VFD Studio page may call.');
    return services.dispatch(message);
  });

  // Not awaited: Electron becomes ready only after this module has finished loading.
  app
    .whenReady()
    .then(() => {
      limitPermissions(session.defaultSession);
      protocol.handle(APP_SCHEME, (request) => serveRenderer(RENDERER_FOLDER, request.url));
      setMenus([]);
      window = createStudioWindow();
      window.on('closed', () => (window = undefined));
    })
    .catch(async (error: unknown) => {
      await showFault(window, error);
      app.exit(1);
    });
}

// The single-instance lock lives in this folder, so a run with its own data does not disturb another.
if (process.env.VFD_STUDIO_DATA) {
  const folder = join(resolve(process.env.VFD_STUDIO_DATA), 'electron');
  // `setPath` is documented to throw for a folder that does not exist.
  mkdirSync(folder, { recursive: true });
  app.setPath('userData', folder);
}

const launchProject = projectIn(process.argv, process.cwd());
// The path travels as data because Chromium reorders the command line that it hands to the first instance.
if (app.requestSingleInstanceLock({ launchProject })) {
  protocol.registerSchemesAsPrivileged([
    { scheme: APP_SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  run(launchProject);
} else {
  app.quit();
}
