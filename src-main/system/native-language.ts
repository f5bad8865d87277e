import type { NativeText, NativeTranslations } from '@vfd-studio/api';

let translations: NativeTranslations = {};

export function setNativeTranslations(given: NativeTranslations): void {
  translations = given;
}

/** In the window's language. `value` takes the place of `{0}`. */
export function say(english: NativeText, value = ''): string {
  return (translations[english] ?? english).replace('{0}', () => value);
}

/** Electron's own label for a menu role is English, and suits each system, so only a translation replaces it. */
export function roleLabel(english: NativeText): { label?: string } {
  return say(english) === english ? {} : { label: say(english) };
}
