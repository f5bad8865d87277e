import type { Words } from '@vfd-studio/protocol';
import { shallowRef } from 'vue';
import { isTextField } from './keyboard.ts';

interface ContextMenuRequest {
  readonly label: Words;
  /** Action ids. A line parts one group from the next. */
  readonly groups: readonly (readonly string[])[];
  readonly x: number;
  readonly y: number;
}

export const contextMenu = shallowRef<ContextMenuRequest>();

/** A handler for `contextmenu`. Actions work on the selection, so the caller selects what was pressed. */
export function offerMenu(label: Words, ...groups: readonly string[][]): (event: MouseEvent) => void {
  return (event) => {
    if (isTextField(event.target)) return;
    event.preventDefault();
    contextMenu.value = { label, groups, x: event.clientX, y: event.clientY };
  };
}

/** Does for the focused item what the right button would. macOS has no key of its own for that. */
export function askFocusedForMenu(): void {
  const focused = document.activeElement;
  const item = document.getElementById(focused?.getAttribute('aria-activedescendant') ?? '') ?? focused;
  if (!item) return;
  const { left, width, bottom } = item.getBoundingClientRect();
  const place = { clientX: left + width / 2, clientY: bottom };
  item.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true, ...place }));
}
