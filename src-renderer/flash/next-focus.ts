/** Puts the keyboard where the next unit starts: in the first scan box, or else on the results, where Enter does nothing. */
export function focusNextUnit(): void {
  const find = (selector: string): HTMLElement | null => document.querySelector<HTMLElement>(selector);
  (find('.flash-view input[data-scan]') ?? find('.units-panel'))?.focus();
}
