import { BrowserWindow, dialog } from 'electron';
import { isUploading } from '../system/awake.ts';
import { PRELOAD_SCRIPT } from '../system/locations.ts';
import { say } from '../system/native-language.ts';
import { APP_URL } from './app-protocol.ts';
import { confirmLoss, type Loss } from './native-dialogs.ts';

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
  askBeforeLeaving(window);
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') void offerReload(window, reason);
  });
  void window.loadURL(APP_URL);
  return window;
}

/**
 * Where a browser asks about a page's `beforeunload`, Electron silently refuses to leave. It wants its answer at once,
 * but waiting for one would stall an upload. So the first attempt is refused, and made again if the user agrees.
 */
function askBeforeLeaving(window: BrowserWindow): void {
  let closing = false;
  let asking = false;
  let accepted: Loss | undefined;

  async function ask(loss: Loss, leave: () => void): Promise<void> {
    asking = true;
    const agreed = await confirmLoss(window, loss).finally(() => (asking = false));
    if (!agreed || window.isDestroyed()) return;
    accepted = loss;
    leave();
  }

  window.on('close', () => (closing = true));
  window.webContents.on('did-navigate', () => (accepted = undefined));
  window.webContents.on('will-prevent-unload', (event) => {
    // An upload may start or end while the question stands, and the answer then does not cover the loss.
    const loss = isUploading() ? 'upload' : 'unsaved';
    if (loss === accepted) event.preventDefault();
    else if (!asking) void ask(loss, closing ? () => window.close() : () => window.reload());
    [closing, accepted] = [false, undefined];
  });
}

/** Electron would leave the window blank. */
async function offerReload(window: BrowserWindow, reason: string): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: say('crashed', reason),
    buttons: [say('reload'), say('quit')],
    defaultId: 0,
    cancelId: 0,
  });
  if (window.isDestroyed()) return;
  if (response === 0) window.reload();
  else window.destroy();
}
