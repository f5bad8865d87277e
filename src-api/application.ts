import type { NativeTranslations } from './native-texts.ts';

export interface HostInfo {
  readonly host: 'electron' | 'browser';
  readonly platform: 'windows' | 'macos' | 'linux';
  readonly version: string;
  /** Whether the host has its own file dialogs. */
  readonly native: boolean;
  /** Whether the menus are in the system's menu bar, as in Electron on macOS, and not in the page. */
  readonly nativeMenus: boolean;
  readonly projectsFolder: string;
}

export interface MenuItem {
  readonly actionId: string;
  readonly label: string;
  /** Such as `Mod+Shift+S`, where `Mod` is Command on macOS and Ctrl elsewhere. The renderer handles the keys. */
  readonly shortcut?: string;
  readonly enabled: boolean;
  readonly checked?: boolean;
}

export interface Menu {
  readonly label: string;
  /** A line is drawn between groups. */
  readonly groups: readonly (readonly MenuItem[])[];
}

export interface ApplicationCalls {
  hostInfo(): Promise<HostInfo>;
  /** Shows these in the native menu bar, where the host has one. Its own entries and dialogs take `translations`. */
  setMenus(menus: readonly Menu[], translations?: NativeTranslations): Promise<void>;
}

export interface ApplicationEvents {
  /** The system asked to open a file: fetch it with `takeLaunchProject`. */
  launchProjectWaiting: null;
  /** Another window has gone, and may have left a draft. */
  windowClosed: null;
}
