import { useLocalStorage, usePreferredLanguages } from '@vueuse/core';
import { computed, shallowRef } from 'vue';
import { fill, type Translate, translator } from './translate.ts';

/** `system`, `en` or `ja`. */
export const languageChoice = useLocalStorage('vfd-studio.language.v1', 'system');
const preferred = usePreferredLanguages();
const toJapanese = shallowRef<Translate>();

export const wantsJapanese = computed((): boolean => {
  const tags = languageChoice.value === 'system' ? preferred.value : [languageChoice.value];
  return tags.find((tag) => /^(en|ja)\b/.test(tag))?.startsWith('ja') ?? false;
});

/** The language that is shown: English until the catalogue has come. */
export const language = computed((): 'en' | 'ja' => (wantsJapanese.value && toJapanese.value ? 'ja' : 'en'));

/** For dates and times. */
export const locale = computed((): string => (language.value === 'ja' ? 'ja-JP' : 'en-GB'));

export async function loadLanguage(): Promise<void> {
  if (!wantsJapanese.value || toJapanese.value) return;
  const { JAPANESE } = await import('./ja/index.ts');
  toJapanese.value = translator(JAPANESE);
}

/** The application's own words in the user's language. A user's text belongs in `values`, never in `english`. */
export function t(english: string, values?: readonly unknown[]): string {
  return ((wantsJapanese.value && toJapanese.value) || fill)(english, values);
}

/** What compiled templates call as `$t`: a label there may be absent. */
export function translateShown(shown: unknown, values?: readonly unknown[]): unknown {
  return typeof shown === 'string' ? t(shown, values) : shown;
}
