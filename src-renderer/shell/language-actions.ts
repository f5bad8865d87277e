import { msg } from '@vfd-studio/protocol';
import { watch, watchEffect } from 'vue';
import { useActions } from '../actions/registry.ts';
import { language, languageChoice, loadLanguage, wantsJapanese } from '../language/index.ts';

/** Each language goes by its own name, so that it can be found from the other. */
const CHOICES = { system: msg`System language`, en: 'English', ja: '日本語' };

export function useLanguage(): void {
  watch(wantsJapanese, loadLanguage);
  watchEffect(() => (document.documentElement.lang = language.value));
  useActions(
    Object.entries(CHOICES).map(([choice, label]) => ({
      id: `view.language.${choice}`,
      label,
      menu: 'View',
      group: 'language',
      checked: () => languageChoice.value === choice,
      run: () => (languageChoice.value = choice),
    })),
  );
}
