import { NATIVE_TEXTS } from '@vfd-studio/api';
import { useEventListener } from '@vueuse/core';
import { watch } from 'vue';
import { MENU_EVENT, type MenuChoice } from '../../src-api/bridge.ts';
import { isInPopup } from '../actions/keyboard.ts';
import { entriesOf, menus, runAction } from '../actions/registry.ts';
import { matchesShortcut } from '../ui/shortcuts.ts';
import { studio } from '../host/studio.ts';
import { t } from '../language/index.ts';
import { useHostStore } from '../host/store.ts';

/** Longer than a key takes to come back from the menu, and shorter than reaching an entry by keyboard. */
const ECHO_MS = 1000;

/** Gives Electron the words of its dialogs, and on macOS the menus, whose choices it carries out. */
export function useNativeMenus(): void {
  const host = useHostStore();
  // Rebuilding a native menu is slow and closes it, so only a real change is sent.
  const shown = (): Parameters<typeof studio.setMenus> => [
    host.nativeMenus ? menus.value : [],
    Object.fromEntries(Object.values(NATIVE_TEXTS).map((message) => [message.key, t(message)])),
  ];
  watch(
    () => JSON.stringify(shown()),
    () => studio.setMenus(...shown()),
    { immediate: true },
  );
  if (!host.nativeMenus) return;

  const presses = new Set<KeyboardEvent>();
  const remember = (press: KeyboardEvent): void => {
    presses.add(press);
    setTimeout(() => presses.delete(press), ECHO_MS);
  };
  useEventListener(window, 'keydown', remember, { capture: true });

  /** macOS hands the menu each key that the page leaves alone, such as a tool's letter typed in a field. */
  function isEcho({ actionId, byMouse }: MenuChoice): boolean {
    const shortcut = entriesOf([actionId])[0]?.shortcut;
    if (byMouse || !shortcut) return false;
    return [...presses].some((press) => !press.defaultPrevented && matchesShortcut(shortcut, press));
  }

  useEventListener(window, MENU_EVENT, ({ detail }: CustomEvent<MenuChoice>) => {
    if (!isEcho(detail) && !isInPopup(document.activeElement)) void runAction(detail.actionId);
  });
}
