import { msg, type Words } from '@vfd-studio/protocol';
import { useLocalStorage, usePreferredLanguages } from '@vueuse/core';
import { computed, shallowRef } from 'vue';
import { translator, type Translate } from './translate.ts';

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
  toJapanese.value = translator('ja', (await import('./ja.json')).default);
}

/** Words in the user's language: t`Delete ${name}`, or t(message). A plain string is a user's text, and stays as it is. */
export function t(parts: TemplateStringsArray, ...values: (Words | number)[]): string;
export function t(words: Words): string;
export function t(words: Words | undefined): string | undefined;
export function t(words?: TemplateStringsArray | Words, ...values: (Words | number)[]): string | undefined {
  if (typeof words !== 'object') return words;
  const message = 'raw' in words ? msg(words, ...values) : words;
  return wantsJapanese.value && toJapanese.value ? toJapanese.value(message) : message.text;
}

/** Whole sentences as one paragraph in the user's language. */
export const paragraph = (sentences: readonly Words[]): string => sentences.map((one) => t(one)).join(' ');
