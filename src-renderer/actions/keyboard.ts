import { useEventListener } from '@vueuse/core';
import { actions, isEnabled, runAction, shortcutsOf } from './registry.ts';
import { editsText, matchesShortcut } from '../ui/shortcuts.ts';

export function isTextField(target: EventTarget | null): boolean {
  return target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea'));
}

/** Dialogs, menus and open lists keep the keyboard to themselves. */
export function isInPopup(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest('.ui-dialog, .ui-popup') !== null;
}

export function useShortcuts(): void {
  useEventListener(window, 'keydown', (event) => {
    if (event.defaultPrevented || event.isComposing) return;
    const inDialog = event.target instanceof Element && event.target.closest('.ui-dialog') !== null;
    const offered = [...actions.values()].filter(({ inDialogs }) =>
      inDialog ? inDialogs : !isInPopup(event.target),
    );
    const typing = isTextField(event.target);
    const matching = offered.filter((action) =>
      shortcutsOf(action).some((keys) => matchesShortcut(keys, event) && !(typing && editsText(keys))),
    );
    const action = matching.find(isEnabled);
    // Even while its action is disabled, a shortcut must not fall through to the browser's own.
    if (action || (matching.length > 0 && (event.ctrlKey || event.metaKey))) event.preventDefault();
    if (action) void runAction(action.id);
  });
}
