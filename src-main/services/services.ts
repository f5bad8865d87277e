import type { HostInfo, Menu, StudioEvents } from '@vfd-studio/api';
import { version } from '../../package.json';
import { pack } from '../../src-api/messages.ts';
import { setNativeTranslations } from '../system/native-language.ts';
import { createSettings } from '../system/settings.ts';
import { ARGUMENTS } from './arguments.ts';
import { createDeviceService } from './device-service.ts';
import { createDispatcher, type Dispatcher, type HostCalls } from './dispatcher.ts';
import { createExportService } from './export-service.ts';
import { createFileService } from './file-service.ts';
import { createLiveService } from './live-service.ts';
import { createProductionService } from './production-service.ts';
import { createSetupService } from './setup-service.ts';
import { createStationService } from './station-service.ts';

export type FileDialogs = NonNullable<Parameters<typeof createFileService>[0]['dialogs']>;

/** What Electron has and a browser lacks. */
export interface Desktop {
  readonly dialogs: FileDialogs;
  /** Absent where the page shows the menus. */
  readonly setMenus?: (menus: readonly Menu[]) => void;
}

/** Everything behind `StudioApi`. A host only carries its messages. */
export interface Services {
  readonly dispatch: Dispatcher;
  listen(listener: (notice: Uint8Array) => void): void;
  emit<E extends keyof StudioEvents>(event: E, payload: StudioEvents[E]): void;
  /** For a host that can have several windows. It calls the function that it gets when this one has gone. */
  windowOpened(windowId: string): () => void;
  /** Offers the renderer a project that the command line or the system named. */
  offerProject(path: string): void;
  close(): Promise<void>;
}

const PLATFORMS: Partial<Record<NodeJS.Platform, HostInfo['platform']>> = {
  win32: 'windows',
  darwin: 'macos',
};

export function createServices(desktop?: Desktop): Services {
  const listeners: ((notice: Uint8Array) => void)[] = [];
  const emit = (event: keyof StudioEvents, payload: StudioEvents[keyof StudioEvents]): void => {
    const notice = pack({ event, payload });
    for (const listener of listeners) listener(notice);
  };
  const files = createFileService({
    dialogs: desktop?.dialogs,
    fontProgress: (progress) => emit('fontProgress', progress),
  });
  const devices = createDeviceService(emit, { settings: createSettings() });
  const production = createProductionService((state) => emit('productionChanged', state));
  const live = createLiveService(emit, createSettings());
  const calls: HostCalls = {
    ...live,
    ...production,
    ...files,
    ...devices,
    ...createSetupService(emit),
    ...createStationService(),
    ...createExportService(files.projectsFolder, desktop?.dialogs),
    hostInfo: async () => ({
      host: desktop ? 'electron' : 'browser',
      platform: PLATFORMS[process.platform] ?? 'linux',
      version,
      native: desktop !== undefined,
      nativeMenus: desktop?.setMenus !== undefined,
      projectsFolder: files.projectsFolder,
    }),
    setMenus: async (menus, translations = {}) => {
      setNativeTranslations(translations);
      desktop?.setMenus?.(menus);
    },
  };

  return {
    dispatch: createDispatcher(calls, ARGUMENTS),
    listen: (listener) => void listeners.push(listener),
    emit,
    windowOpened(windowId) {
      const release = files.holdDraft(windowId);
      return () => {
        release();
        void live.windowClosed(windowId);
        emit('windowClosed', null);
      };
    },
    offerProject(path) {
      files.setLaunchPath(path);
      emit('launchProjectWaiting', null);
    },
    close: async () =>
      void (await Promise.all([production.close(), devices.close(), live.close(), files.close()])),
  };
}
