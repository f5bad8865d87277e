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

/** Copy and Paste need these when they are chosen from a menu. */
const CLIPBOARD = ['clipboard-read', 'clipboard-sanitized-write'];

function isGranted(permission: string, asker: { isMainFrame: boolean; requestingUrl?: string }): boolean {
  return (
    CLIPBOARD.includes(permission) && asker.isMainFrame && asker.requestingUrl?.startsWith(APP_URL) === true
  );
}

/** Ports are opened by the main process, so the page gets the clipboard and nothing else. */
export function limitPermissions(session: Session): void {
  session.setPermissionRequestHandler((_contents, permission, decide, asker) =>
    decide(isGranted(permission, asker)),
  );
  session.setPermissionCheckHandler((_contents, permission, _origin, asker) => isGranted(permission, asker));
  session.setDevicePermissionHandler(() => false);
}

/** Whether a call came from the top frame of the application's window, showing the application. */
export function isStudioPage(
  { sender, senderFrame }: IpcMainInvokeEvent,
  studio: WebContents | undefined,
): boolean {
  return sender === studio && senderFrame?.parent === null && senderFrame.url.startsWith(APP_URL);
}
