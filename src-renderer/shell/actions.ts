import { msg } from '@vfd-studio/protocol';
import { useLocalStorage } from '@vueuse/core';
import { SunMoon } from 'lucide-vue-next';
import { watchEffect } from 'vue';
import { useActions } from '../actions/registry.ts';

/** Dark unless the user chooses otherwise, since the glass is judged best against it. */
export function useTheme(): void {
  const theme = useLocalStorage('theme', 'dark');
  const other = (): string => (theme.value === 'light' ? 'dark' : 'light');
  watchEffect(() => (document.documentElement.dataset.theme = theme.value));
  useActions([
    {
      id: 'view.theme',
      label: () => (other() === 'dark' ? msg`Switch to the dark theme` : msg`Switch to the light theme`),
      menu: 'View',
      group: 'theme',
      icon: SunMoon,
      run: () => (theme.value = other()),
    },
  ]);
}
