import { msg } from '@vfd-studio/protocol';
import { useEventListener, useMutationObserver } from '@vueuse/core';
import { useActionGroup, useActions } from '../actions/index.ts';
import { useHostStore } from '../host/store.ts';

const POPUPS = '.ui-dialog, .ui-popup:not(.ui-tooltip)';
const PANES = '.title-bar, .rail, aside, main, .flash-card, .units-panel, .status-bar, .notice';
/** Selectors for what takes the focus in a pane, best first. A stray Enter on any of them does no harm. */
const HOMES = [
  '[role="application"]',
  '[role="listbox"][tabindex="0"]',
  '[role="tab"][aria-selected="true"]',
  '.rail [aria-pressed="true"]',
  '[aria-current="true"]:is(button)',
  '[aria-current="true"] button',
];

/** What last had the focus outside menus and dialogs, then its ancestors, which outlive it. */
let trail: HTMLElement[] = [];
/** The element that the user left on purpose, which does not get the focus back. */
let left = false;

const isLost = (): boolean => document.activeElement === document.body;

function focusArea(area: HTMLElement): void {
  const home = HOMES.map((selector) => area.querySelector<HTMLElement>(selector)).find(Boolean);
  if (home) return home.focus();
  if (!area.hasAttribute('tabindex')) {
    area.tabIndex = -1;
    area.addEventListener('blur', () => area.removeAttribute('tabindex'), { once: true });
  }
  area.focus({ preventScroll: true });
}

/** Takes the focus from a menu back to where the user was working. */
export function returnFocus(): void {
  if (!left) trail[0]?.focus({ preventScroll: true });
}

function restoreFocus(): void {
  if (!isLost() || document.querySelector(POPUPS)) return;
  if (trail[0]?.isConnected) return returnFocus();
  const area = trail.find(({ isConnected }) => isConnected);
  if (area) focusArea(area.querySelector('main') ?? area);
}

function stepPane(by: 1 | -1): void {
  const panes = [...document.querySelectorAll<HTMLElement>(PANES)].filter(
    (pane) => !pane.querySelector(PANES),
  );
  const at = panes.findIndex((pane) => pane.contains(document.activeElement));
  const next = panes.at((at < 0 ? Math.min(by, 0) : at + by) % panes.length);
  if (next) focusArea(next);
}

/** Keeps the keyboard in the window when what had the focus goes away, and lets it jump from pane to pane. */
export function useFocusKeeping(): void {
  let byKeyboard = false;
  useEventListener(window, 'keydown', () => (byKeyboard = true), { capture: true });
  useEventListener(window, 'pointerdown', () => (byKeyboard = false), { capture: true });
  useEventListener(window, 'focusout', ({ target, relatedTarget }) => {
    if (target === trail[0]) left = relatedTarget === null && !trail[0]?.closest('[inert]');
  });
  useEventListener(window, 'focusin', ({ target }) => {
    if (!(target instanceof HTMLElement) || target.closest(`${POPUPS}, .menu-bar`)) return;
    [trail, left] = [[], false];
    for (let at: HTMLElement | null = target; at && at !== document.body; at = at.parentElement)
      trail.push(at);
  });
  // A turn later, so that whatever places the focus itself comes first.
  useMutationObserver(document.body, () => byKeyboard && isLost() && setTimeout(restoreFocus), {
    childList: true,
    subtree: true,
  });

  const entry = { menu: 'View', group: 'focus' } as const;
  useActionGroup('View', 'focus', [
    { id: 'focus.next', label: msg`Go to the next pane`, shortcut: 'F7', run: () => stepPane(1) },
    {
      id: 'focus.previous',
      label: msg`Go to the previous pane`,
      shortcut: 'Shift+F7',
      run: () => stepPane(-1),
    },
  ]);
  if (useHostStore().nativeMenus) return;
  const run = (): void => document.querySelector<HTMLElement>('.menu-title')?.focus();
  useActions([{ ...entry, id: 'focus.menus', label: msg`Go to the menus`, shortcut: 'F10', run }]);
}
