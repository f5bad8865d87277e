import type { ButtonHTMLAttributes } from 'vue';

function refuse(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** In place of `disabled`, which drops the focus from a button that its own press has switched off. */
export function disabledIf(off: boolean): ButtonHTMLAttributes & { onClickCapture?: typeof refuse } {
  return off ? { 'aria-disabled': true, tabindex: -1, onClickCapture: refuse } : {};
}
