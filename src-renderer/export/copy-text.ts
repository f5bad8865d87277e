import { msg, VfdError } from '@vfd-studio/protocol';

/** By a copy event, which needs no permission, as `navigator.clipboard` does. */
export function copyText(text: string): void {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  window.addEventListener('copy', fill, true);
  const copied = document.execCommand('copy');
  window.removeEventListener('copy', fill, true);
  if (!copied) throw new VfdError('input', msg`The browser refused to copy.`, msg`Export to a file instead.`);
}
