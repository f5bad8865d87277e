import type { IpcMainInvokeEvent, Session, WebContents } from 'electron';
import { APP_URL } from './app-protocol.ts';

/** Keeps a page where it is: no new windows, no embedded views, and no navigation but a reload. */
export function confine(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.on('will-redirect', (event) => event.preventDefault());
  contents.on('will-frame-navigate', (event) => {
    if (!event.isMainFrame || event.url !== APP_URL) event.preventDefault();
  });
}

/** Ports are opened by the main process, so the page needs no permission at all. */
export function denyPermissions(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, decide) => decide(false));
  session.setPermissionCheckHandler(() => false);
  session.setDevicePermissionHandler(() => false);
}

/** Whether a call came from the top frame of the application's window, showing the application. */
export function isStudioPage(
  { sender, senderFrame }: IpcMainInvokeEvent,
  studio: WebContents | undefined,
): boolean {
  return sender === studio && senderFrame?.parent === null && senderFrame.url.startsWith(APP_URL);
}
