import { BrowserWindow, dialog } from 'electron';
import { isUploading } from '../uploads/awake.ts';
import { APP_URL } from './app-protocol.ts';
import { PRELOAD_SCRIPT } from './locations.ts';
import { confirmDiscard, confirmStopUpload } from './native-dialogs.ts';
import { say } from './native-language.ts';

export function createStudioWindow(): BrowserWindow {
  const window = new BrowserWindow({
    title: 'VFD Studio',
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
    show: false,
    webPreferences: {
      preload: PRELOAD_SCRIPT,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      webviewTag: false,
      // The spelling checker would fetch its dictionaries from the network.
      spellcheck: false,
      // A module follows the page's playback even while the window is covered.
      backgroundThrottling: false,
    },
  });
  window.once('ready-to-show', () => window.show());
  // Where a browser asks about a page's `beforeunload`, Electron would silently refuse to close.
  window.webContents.on('will-prevent-unload', (event) => {
    if (isUploading() ? confirmStopUpload(window) : confirmDiscard(window)) event.preventDefault();
  });
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') void offerReload(window, reason);
  });
  void window.loadURL(APP_URL);
  return window;
}

/** Electron would leave the window blank. Uploads run in this process, so the question must not block it. */
async function offerReload(window: BrowserWindow, reason: string): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: say('The window stopped working ({0}).', reason),
    buttons: [say('Reload'), say('Quit')],
    defaultId: 0,
    cancelId: 0,
  });
  if (window.isDestroyed()) return;
  if (response === 0) window.reload();
  else window.destroy();
}
