import type { Menu, MenuItem } from '@vfd-studio/api';
import type { MenuItemConstructorOptions as NativeItem } from 'electron';
import { roleLabel, say } from './native-language.ts';

const SEPARATOR: NativeItem = { type: 'separator' };
const TEXT_ROLES = ['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const;

/** On macOS, text fields get their editing keys only from menu roles. These act on keys that the page left. */
const macApplicationMenu = (): NativeItem => ({
  role: 'appMenu',
  submenu: [
    { role: 'about', ...roleLabel('About VFD Studio') },
    SEPARATOR,
    { role: 'services', ...roleLabel('Services') },
    SEPARATOR,
    { role: 'hide', ...roleLabel('Hide VFD Studio') },
    { role: 'hideOthers', ...roleLabel('Hide Others') },
    { role: 'unhide', ...roleLabel('Show All') },
    SEPARATOR,
    { role: 'quit', ...roleLabel('Quit') },
    ...TEXT_ROLES.map((role) => ({ role, visible: false, acceleratorWorksWhenHidden: true })),
  ],
});

const macWindowMenu = (): NativeItem => ({
  role: 'windowMenu',
  label: say('Window'),
  submenu: [
    { role: 'minimize', ...roleLabel('Minimize') },
    { role: 'zoom', ...roleLabel('Zoom') },
    SEPARATOR,
    { role: 'front', ...roleLabel('Bring All to Front') },
  ],
});

export function menuTemplate(
  menus: readonly Menu[],
  platform: NodeJS.Platform,
  choose: (actionId: string) => void,
): NativeItem[] {
  const nativeItem = (item: MenuItem): NativeItem => ({
    label: literal(item.label),
    enabled: item.enabled,
    type: item.checked === undefined ? 'normal' : 'checkbox',
    checked: item.checked ?? false,
    accelerator: item.shortcut && accelerator(item.shortcut),
    // The renderer handles the keys. macOS registers them regardless, hence the check in `click`.
    registerAccelerator: false,
    click(_item, _window, event) {
      if (!event.triggeredByAccelerator) choose(item.actionId);
    },
  });
  const own = menus.map(({ label, groups }, index): NativeItem => {
    const sections = groups.filter((group) => group.length > 0).map((group) => group.map(nativeItem));
    if (index === 0 && platform !== 'darwin') sections.push([{ role: 'quit', ...roleLabel('Quit') }]);
    return {
      label: literal(label),
      submenu: sections.flatMap((section) => [SEPARATOR, ...section]).slice(1),
    };
  });
  return platform === 'darwin' ? [macApplicationMenu(), ...own, macWindowMenu()] : own;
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
