import { BrowserWindow } from 'electron';
import { isUploading } from '../uploads/awake.ts';
import { APP_URL } from './app-protocol.ts';
import { PRELOAD_SCRIPT } from './locations.ts';
import { confirmDiscard, confirmStopUpload } from './native-dialogs.ts';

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
    },
  });
  window.once('ready-to-show', () => window.show());
  // Where a browser asks about a page's `beforeunload`, Electron would silently refuse to close.
  window.webContents.on('will-prevent-unload', (event) => {
    if (isUploading() ? confirmStopUpload(window) : confirmDiscard(window)) event.preventDefault();
  });
  void window.loadURL(APP_URL);
  return window;
}
