import { _electron, type ElectronApplication, type Page } from '@playwright/test';
import { electronEnvironment, findElectron } from '../../src-main/hosts/electron-binary.ts';
import { APPLICATION_ROOT } from '../../src-main/system/locations.ts';

const applications = new WeakMap<Page, ElectronApplication>();

/** Opens the application with its menus in the page, on macOS too, where Playwright can reach them. */
export async function startElectron(args: string[], env: NodeJS.ProcessEnv) {
  const executablePath = findElectron();
  if (!executablePath)
    throw new Error('Electron has no binary. Run `node node_modules/electron/install.js`.');
  const application = await _electron.launch({
    executablePath,
    args: [APPLICATION_ROOT, ...args],
    env: electronEnvironment({ ...env, VFD_STUDIO_MENUS: 'page' }) as Record<string, string>,
  });
  const page = await application.firstWindow();
  applications.set(page, application);

  // A reload leaves unsaved work with no question, as it does in Playwright's browser.
  await application.evaluate(({ BrowserWindow }) => {
    for (const { webContents } of BrowserWindow.getAllWindows())
      webContents
        .removeAllListeners('will-prevent-unload')
        .on('will-prevent-unload', (event) => event.preventDefault());
  });
  // With no listener, Playwright would answer a dialog that Electron has already closed.
  page.on('dialog', () => undefined);

  return {
    page,
    load: () => page.waitForLoadState(),
    async stop() {
      await application
        .evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().forEach((window) => window.destroy()))
        .catch(() => undefined);
      await application.close();
    },
  };
}

/** Makes the native save dialog, which Playwright cannot reach, take the suggested name in this folder. */
export async function answerSaveDialog(page: Page, folder: string): Promise<void> {
  await applications.get(page)!.evaluate(({ dialog }, folder) => {
    const showSaveDialog = async (_window: unknown, { defaultPath }: { defaultPath: string }) => ({
      canceled: false,
      filePath: `${folder}/${defaultPath.split(/[\\/]/).at(-1)}`,
    });
    Object.assign(dialog, { showSaveDialog });
  }, folder);
}
