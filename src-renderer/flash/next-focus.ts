/** Puts the keyboard where the next unit starts: in the first scan box, or else on the results, where Enter does nothing. */
export function focusNextUnit(): void {
  const find = (selector: string) => document.querySelector<HTMLElement>(selector);
  (find('.flash-view input[data-scan]') ?? find('.units-panel'))?.focus();
}
