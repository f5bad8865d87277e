/** A shortcut is written `Mod+Shift+S`, where `Mod` is Command on macOS and Ctrl elsewhere. */
type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const ON_MAC = typeof navigator !== 'undefined' && navigator.userAgent.includes('Macintosh');
const MAC_SIGNS: Record<string, string> = { Mod: '⌘', Shift: '⇧', Alt: '⌥' };
const KEY_SIGNS: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };

/** The last part is the key, which may itself be `+`. */
function split(shortcut: string): string[] {
  return shortcut.split(/\+(?!$)/);
}

export function formatShortcut(shortcut: string, mac = ON_MAC): string {
  const parts = split(shortcut).map((part) => KEY_SIGNS[part] ?? part);
  return mac ? parts.map((part) => MAC_SIGNS[part] ?? part).join('') : parts.join('+').replace('Mod', 'Ctrl');
}

export function matchesShortcut(shortcut: string, press: KeyPress, mac = ON_MAC): boolean {
  const parts = split(shortcut);
  const key = (parts.pop() ?? '').toLowerCase();
  const [mod, other] = mac ? [press.metaKey, press.ctrlKey] : [press.ctrlKey, press.metaKey];
  if (other || mod !== parts.includes('Mod') || press.altKey !== parts.includes('Alt')) return false;

  // Some layouts need Shift to type a sign at all.
  const typedSign = /^[^a-z0-9]$/.test(key) && press.key === key;
  if (typedSign && !parts.includes('Shift')) return true;
  if (press.shiftKey !== parts.includes('Shift')) return false;
  if (press.key.toLowerCase() === key) return true;

  // Shift on a digit, Option, or a layout that is not Latin types something else: go by the key's place.
  const place = /^(?:Key|Digit)(.)$/.exec(press.code)?.[1]?.toLowerCase();
  return !/^[a-z]$/i.test(press.key) && place === key;
}

/** Whether a text field has its own use for this shortcut: typing, moving, selecting, the clipboard or undo. */
export function editsText(shortcut: string): boolean {
  const parts = split(shortcut);
  const key = parts.pop() ?? '';
  if (/^F\d+$/.test(key)) return false;
  return !parts.includes('Mod') || /^([ACVXYZ]|Arrow\w+|Home|End|Backspace|Delete)$/i.test(key);
}
