import { EventEmitter } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { createStudioClient } from '../../src-api/client.ts';

const APP_URL = 'vfd-studio://app/';
const spies = (...names) => Object.fromEntries(names.map((name) => [name, vi.fn()]));
const cleanUps = [];

afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0)) await cleanUp();
  vi.unstubAllEnvs();
});

/** Runs the real main process and preload script on a stand-in for the `electron` module. */
async function start({ first = true, operands = [], platform = 'linux' } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'vfd-electron-'));
  vi.stubEnv('VFD_STUDIO_DATA', folder);
  vi.stubEnv('VFD_STUDIO_PROJECTS', folder);
  const app = Object.assign(new EventEmitter(), spies('quit', 'exit', 'setPath'), {
    whenReady: async () => {},
    requestSingleInstanceLock: vi.fn(() => first),
  });
  const ipcRenderer = new EventEmitter();
  const contents = Object.assign(new EventEmitter(), spies('setWindowOpenHandler'), {
    executeJavaScript: vi.fn(async () => true),
    send: (channel, message) => ipcRenderer.emit(channel, { sender: ipcRenderer }, message),
  });
  const window = Object.assign(
    new EventEmitter(),
    spies('loadURL', 'focus', 'isMinimized', 'isDestroyed', 'close', 'reload', 'destroy'),
    {
      webContents: contents,
    },
  );
  const caller = { sender: contents, senderFrame: { parent: null, url: APP_URL } };
  const handlers = new Map();
  const boxes = [];
  const answer = async (response) => {
    boxes.shift()({ response });
    await setImmediate();
  };
  ipcRenderer.invoke = async (channel, message) => handlers.get(channel)(caller, message);
  const electron = {
    app,
    ipcRenderer,
    ipcMain: { handle: (channel, handler) => handlers.set(channel, handler) },
    BrowserWindow: vi.fn(function () {
      app.emit('web-contents-created', {}, contents);
      return window;
    }),
    Menu: { ...spies('setApplicationMenu'), buildFromTemplate: (template) => template },
    powerSaveBlocker: { start: vi.fn(() => 7), stop: vi.fn() },
    contextBridge: spies('exposeInMainWorld'),
    // None of the dialogs that block. A box stays open until the test answers it.
    dialog: {
      ...spies('showOpenDialog', 'showSaveDialog'),
      showMessageBox: vi.fn(() => new Promise((resolve) => boxes.push(resolve))),
    },
    protocol: spies('registerSchemesAsPrivileged', 'handle'),
    session: {
      defaultSession: spies(
        'setPermissionRequestHandler',
        'setPermissionCheckHandler',
        'setDevicePermissionHandler',
      ),
    },
  };
  vi.resetModules();
  vi.doMock('electron', () => electron);
  // Loaded first, so that libraries with native code see the real system.
  await import('../services/services.ts');
  const real = { argv: process.argv, platform: process.platform };
  const pose = (as) =>
    Object.entries(as).forEach(([name, value]) => Object.defineProperty(process, name, { value }));
  const others = process.listeners('uncaughtException');
  pose({ argv: ['electron', '--inspect=0', '.', ...operands], platform });
  await import('./electron.ts').finally(() => pose(real));
  const onFault = process.listeners('uncaughtException').find((listener) => !others.includes(listener));
  if (onFault) process.off('uncaughtException', onFault);
  await import('./preload.ts');
  cleanUps.push(async () => {
    if (first) {
      prevented(app, 'will-quit');
      await vi.waitFor(() => expect(app.exit).toHaveBeenCalledWith(), 30_000);
    }
    rmSync(folder, { recursive: true });
  });
  const [, bridge] = electron.contextBridge.exposeInMainWorld.mock.lastCall;
  return {
    ...electron,
    folder,
    window,
    contents,
    caller,
    bridge,
    answer,
    onFault,
    studio: createStudioClient(bridge),
  };
}

function prevented(emitter, name, details = {}, ...rest) {
  const preventDefault = vi.fn();
  emitter.emit(name, { ...details, preventDefault }, ...rest);
  return preventDefault.mock.calls.length > 0;
}

test('the window is isolated, sandboxed and served by the application scheme', async () => {
  const { BrowserWindow, window, protocol, bridge } = await start();
  expect(BrowserWindow.mock.lastCall[0].webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
    webviewTag: false,
  });
  expect(window.loadURL).toHaveBeenCalledWith(APP_URL);
  expect(protocol.handle.mock.lastCall[0]).toBe('vfd-studio');
  expect(Object.keys(bridge)).toEqual(['call', 'listen']);
});

test('new windows, views and navigation are denied, but a reload is not', async () => {
  const { contents } = await start();
  expect(contents.setWindowOpenHandler.mock.lastCall[0]({ url: APP_URL })).toEqual({ action: 'deny' });
  expect(prevented(contents, 'will-attach-webview')).toBe(true);
  expect(prevented(contents, 'will-redirect')).toBe(true);
  for (const url of ['https://other.invalid/', 'file:///logo.png', `${APP_URL}logo.svg`]) {
    expect(prevented(contents, 'will-frame-navigate', { url, isMainFrame: true })).toBe(true);
  }
  expect(prevented(contents, 'will-frame-navigate', { url: APP_URL, isMainFrame: false })).toBe(true);
  expect(prevented(contents, 'will-frame-navigate', { url: APP_URL, isMainFrame: true })).toBe(false);
});

test("only the clipboard is granted, and only to the application's page", async () => {
  const { defaultSession } = (await start()).session;
  const page = { isMainFrame: true, requestingUrl: APP_URL };
  for (const [permission, asker, granted] of [
    ['clipboard-read', page, true],
    ['clipboard-sanitized-write', page, true],
    ['clipboard-read', { ...page, isMainFrame: false }, false],
    ['clipboard-read', { ...page, requestingUrl: 'vfd-studio://app.other.invalid/' }, false],
    ['clipboard-read', { isMainFrame: true }, false],
    ['media', page, false],
    ['serial', page, false],
  ]) {
    const decide = vi.fn();
    defaultSession.setPermissionRequestHandler.mock.lastCall[0]({}, permission, decide, asker);
    expect(decide).toHaveBeenCalledWith(granted);
    expect(defaultSession.setPermissionCheckHandler.mock.lastCall[0]({}, permission, '', asker)).toBe(
      granted,
    );
  }
  expect(defaultSession.setDevicePermissionHandler.mock.lastCall[0]({})).toBe(false);
});

test.each([
  [0, 'reload'],
  [1, 'destroy'],
])('after a crash of the page, button %i makes the window %s', async (response, method) => {
  const { contents, dialog, window } = await start();
  dialog.showMessageBox = vi.fn(async () => ({ response }));
  contents.emit('render-process-gone', {}, { reason: 'oom' });
  await vi.waitFor(() => expect(window[method]).toHaveBeenCalled(), 30_000);
});

test.each([
  { sender: {} },
  { senderFrame: null },
  { senderFrame: { parent: {}, url: APP_URL } },
  { senderFrame: { parent: null, url: 'vfd-studio://app.other.invalid/' } },
])('a call from %o is refused', async (change) => {
  const { studio, caller } = await start();
  expect(await studio.hostInfo()).toMatchObject({ host: 'electron', native: true });
  Object.assign(caller, change);
  await expect(studio.hostInfo()).rejects.toThrow('Only the VFD Studio page');
});

test('arguments are validated', async () => {
  const { studio } = await start();
  await expect(studio.connect('gp1212a02a', { kind: 'pigeon' })).rejects.toMatchObject({ kind: 'input' });
});

const MENUS = [{ label: 'File', groups: [[{ actionId: 'new', label: 'New', enabled: true }]] }];

test.each(['win32', 'linux'])('on %s the page has the menus, and the window has none', async (platform) => {
  const { studio, Menu } = await start({ platform });
  await studio.setMenus(MENUS);
  expect(Menu.setApplicationMenu.mock.calls).toEqual([[null]]);
  expect(await studio.hostInfo()).toMatchObject({ native: true, nativeMenus: false });
});

test('on macOS the menus are native, and a choice with no mouse comes back as a gesture', async () => {
  const { studio, Menu, contents } = await start({ platform: 'darwin' });
  expect(await studio.hostInfo()).toMatchObject({ nativeMenus: true });
  await studio.setMenus(MENUS);
  Menu.setApplicationMenu.mock.lastCall[0][1].submenu[0].click({}, null, { triggeredByAccelerator: true });
  expect(contents.executeJavaScript).toHaveBeenCalledWith(expect.stringContaining('"new"'), true);
});

test('macOS can leave the menus to the page, and keeps those that give text fields their keys', async () => {
  vi.stubEnv('VFD_STUDIO_MENUS', 'page');
  const { studio, Menu } = await start({ platform: 'darwin' });
  await studio.setMenus(MENUS);
  expect(await studio.hostInfo()).toMatchObject({ nativeMenus: false });
  expect(Menu.setApplicationMenu.mock.lastCall[0].map(({ role }) => role)).toEqual(['appMenu', 'windowMenu']);
});

test("the host's own entries and dialogs take the renderer's translations", async () => {
  const { studio, Menu, contents, dialog } = await start({ platform: 'darwin' });
  await studio.setMenus([{ label: 'ファイル', groups: [] }], {
    Quit: '終了',
    'Keep editing': '編集を続ける',
  });
  const entries = Menu.setApplicationMenu.mock.lastCall[0].flatMap(({ submenu }) => submenu);
  expect(entries).toContainEqual({ role: 'quit', label: '終了' });
  prevented(contents, 'will-prevent-unload');
  expect(dialog.showMessageBox.mock.lastCall[1].buttons).toEqual(['編集を続ける', 'Discard changes']);
});

test('Open uses the native dialog', async () => {
  const { studio, dialog, folder } = await start();
  dialog.showOpenDialog.mockResolvedValueOnce({ canceled: true, filePaths: [] });
  expect(await studio.chooseProject()).toBeNull();
  writeFileSync(join(folder, 'notes.vfdproj'), 'no project');
  dialog.showOpenDialog.mockResolvedValueOnce({
    canceled: false,
    filePaths: [join(folder, 'notes.vfdproj')],
  });
  await expect(studio.chooseProject()).rejects.toThrow('notes.vfdproj');
});

/** Whether a window whose page objects would close. */
function closes(window) {
  window.emit('close');
  return prevented(window.webContents, 'will-prevent-unload');
}

test('unsaved work holds the window open unless the user discards it', async () => {
  const { window, dialog, answer } = await start();
  expect([closes(window), closes(window)]).toEqual([false, false]);
  expect(dialog.showMessageBox).toHaveBeenCalledOnce();
  await answer(0);
  expect(window.close).not.toHaveBeenCalled();
  expect(closes(window)).toBe(false);
  await answer(1);
  expect(window.close).toHaveBeenCalledOnce();
  expect(closes(window)).toBe(true);
});

test('agreeing to a reload reloads, and does not cover later work', async () => {
  const { window, contents, answer } = await start();
  prevented(contents, 'will-prevent-unload');
  await answer(1);
  expect(window.reload).toHaveBeenCalledOnce();
  expect(window.close).not.toHaveBeenCalled();
  contents.emit('did-navigate');
  expect(closes(window)).toBe(false);
});

test('an upload keeps the computer awake, and goes on while closing the window asks about it', async () => {
  const { window, dialog, powerSaveBlocker, studio, answer } = await start();
  const { whileAwake } = await import('../system/awake.ts');
  await whileAwake(async () => {
    expect(powerSaveBlocker.start).toHaveBeenCalledWith('prevent-app-suspension');
    expect(closes(window)).toBe(false);
    expect(dialog.showMessageBox.mock.lastCall).toMatchObject([
      window,
      { message: 'An upload is under way.' },
    ]);
    expect(await studio.hostInfo()).toMatchObject({ host: 'electron' });
  });
  expect(powerSaveBlocker.stop).toHaveBeenCalledWith(7);

  // That question promised to keep unsaved changes, and closing after the upload's end would drop them.
  await answer(1);
  expect(closes(window)).toBe(false);
  expect(dialog.showMessageBox.mock.lastCall[1].message).toBe('There are unsaved changes.');
});

test('an uncaught error is shown once, in a box that does not block', async () => {
  const { window, dialog, onFault } = await start();
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  cleanUps.push(() => logged.mockRestore());
  onFault(new Error('Broken'));
  onFault(new Error('Broken again'));
  await setImmediate();
  expect(dialog.showMessageBox.mock.calls).toMatchObject([
    [window, { message: 'VFD Studio met an unexpected error: Broken' }],
  ]);
  expect(logged).toHaveBeenCalledTimes(2);
});

test('a second instance hands over its project and quits', async () => {
  const { app, BrowserWindow } = await start({ first: false, operands: ['sign.vfdproj'] });
  expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({
    launchProject: join(process.cwd(), 'sign.vfdproj'),
  });
  expect(app.quit).toHaveBeenCalled();
  expect(BrowserWindow).not.toHaveBeenCalled();
});

test('a project from the command line, a second instance or the Finder reaches the renderer', async () => {
  const { app, studio, window, folder } = await start({ operands: ['first.vfdproj'] });
  const waiting = vi.fn();
  studio.on('launchProjectWaiting', waiting);
  await expect(studio.takeLaunchProject()).rejects.toThrow('first.vfdproj');
  app.emit('second-instance', {}, [], folder, { launchProject: join(folder, 'second.vfdproj') });
  await expect(studio.takeLaunchProject()).rejects.toThrow('second.vfdproj');
  prevented(app, 'open-file', {}, join(folder, 'third.vfdproj'));
  await expect(studio.takeLaunchProject()).rejects.toThrow('third.vfdproj');
  expect(waiting).toHaveBeenCalledTimes(2);
  expect(window.focus).toHaveBeenCalledTimes(2);
});
