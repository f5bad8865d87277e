import { useLocalStorage, usePreferredLanguages } from '@vueuse/core';
import { computed } from 'vue';
import { JAPANESE } from './ja/index.ts';
import { fill, translator } from './translate.ts';

/** `system`, `en` or `ja`. */
export const languageChoice = useLocalStorage('vfd-studio.language.v1', 'system');
const preferred = usePreferredLanguages();

export const language = computed((): 'en' | 'ja' => {
  const tags = languageChoice.value === 'system' ? preferred.value : [languageChoice.value];
  return tags.find((tag) => /^(en|ja)\b/.test(tag))?.startsWith('ja') ? 'ja' : 'en';
});

const toJapanese = translator(JAPANESE);

/** The application's own words in the user's language. A user's text belongs in `values`, never in `english`. */
export function t(english: string, values?: readonly unknown[]): string {
  return (language.value === 'ja' ? toJapanese : fill)(english, values);
}

/** What compiled templates call as `$t`: a label there may be absent. */
export function translateShown(shown: unknown, values?: readonly unknown[]): unknown {
  return typeof shown === 'string' ? t(shown, values) : shown;
}
