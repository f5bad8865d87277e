import type { Menu, MenuItem } from '@vfd-studio/api';
import type { MenuItemConstructorOptions as NativeItem } from 'electron';
import { MENU_EVENT, type MenuChoice } from '../../src-api/bridge.ts';
import { roleLabel, say } from '../system/native-language.ts';

const SEPARATOR: NativeItem = { type: 'separator' };
const TEXT_ROLES = ['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const;

/** On macOS, text fields get their editing keys only from menu roles. These act on keys that the page left. */
const macApplicationMenu = (): NativeItem => ({
  role: 'appMenu',
  submenu: [
    { role: 'about', ...roleLabel('about') },
    SEPARATOR,
    { role: 'services', ...roleLabel('services') },
    SEPARATOR,
    { role: 'hide', ...roleLabel('hide') },
    { role: 'hideOthers', ...roleLabel('hideOthers') },
    { role: 'unhide', ...roleLabel('unhide') },
    SEPARATOR,
    { role: 'quit', ...roleLabel('quit') },
    ...TEXT_ROLES.map((role) => ({ role, visible: false, acceleratorWorksWhenHidden: true })),
  ],
});

const macWindowMenu = (): NativeItem => ({
  role: 'windowMenu',
  label: say('window'),
  submenu: [
    { role: 'minimize', ...roleLabel('minimize') },
    { role: 'zoom', ...roleLabel('zoom') },
    SEPARATOR,
    { role: 'front', ...roleLabel('front') },
  ],
});

/** The part of Electron's `WebContents` that a menu needs. */
export interface MenuPage {
  executeJavaScript(code: string, userGesture: boolean): Promise<unknown>;
}

/** A page may open a file chooser or copy only after a user's gesture. A script can carry one, and IPC cannot. */
function deliver(page: MenuPage | undefined, detail: MenuChoice): void {
  const event = `new CustomEvent('${MENU_EVENT}', ${JSON.stringify({ detail })})`;
  page?.executeJavaScript(`dispatchEvent(${event})`, true).catch(console.error);
}

/** The menu bar of macOS. On other systems the page has its own. */
export function menuTemplate(menus: readonly Menu[], page: () => MenuPage | undefined): NativeItem[] {
  const nativeItem = ({ actionId, label, enabled, checked, shortcut }: MenuItem): NativeItem => ({
    label: literal(label),
    enabled,
    type: checked === undefined ? 'normal' : 'checkbox',
    checked: checked ?? false,
    accelerator: shortcut && accelerator(shortcut),
    click(shown, _window, event) {
      // Electron has flipped the tick, but only the page knows whether the choice changes it.
      shown.checked = checked ?? false;
      deliver(page(), { actionId, byMouse: !event.triggeredByAccelerator });
    },
  });
  const own = menus.map(({ label, groups }): NativeItem => ({
    label: literal(label),
    submenu: groups
      .flatMap((group) => (group.length > 0 ? [SEPARATOR, ...group.map(nativeItem)] : []))
      .slice(1),
  }));
  return [macApplicationMenu(), ...own, macWindowMenu()];
}

/** A single `&` would mark a mnemonic and vanish, from a file's name too. */
function literal(label: string): string {
  return label.replaceAll('&', '&&');
}

function accelerator(shortcut: string): string {
  return shortcut
    .replace(/\bMod\b/, 'CommandOrControl')
    .replace(/\bArrow/, '')
    .replace(/(^|\+)\+$/, '$1Plus');
}
