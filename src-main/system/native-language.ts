import { NATIVE_TEXTS, type NativeText, type NativeTranslations } from '@vfd-studio/api';

let translations: NativeTranslations = {};

export function setNativeTranslations(given: NativeTranslations): void {
  translations = given;
}

/** In the window's language. `value` takes the place of `{0}`. */
export function say(name: NativeText, value = ''): string {
  const { key } = NATIVE_TEXTS[name];
  return (translations[key] ?? key).replace('{0}', () => value);
}

/** Electron's own label for a menu role is English, and suits each system, so only a translation replaces it. */
export function roleLabel(name: NativeText): { label?: string } {
  return say(name) === NATIVE_TEXTS[name].text ? {} : { label: say(name) };
}
