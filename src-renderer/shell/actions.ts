import { Message, msg, type Words } from '@vfd-studio/protocol';
import { useLocalStorage } from '@vueuse/core';
import { Redo2, SunMoon, Undo2 } from 'lucide-vue-next';
import { watchEffect } from 'vue';
import { useActionGroup } from '../actions/registry.ts';
import { language, t } from '../language/index.ts';
import { useProjectStore } from '../stores/project.ts';

/** English runs the edit's name on from the verb, in lower case. */
function withEdit(verb: Message, edit?: Words): Words {
  if (!edit) return verb;
  if (language.value === 'ja') return `${t(verb)}: ${t(edit)}`;
  return `${t(verb)} ${t(edit).replace(/^./, (first) => first.toLowerCase())}`;
}

export function useHistoryActions(): void {
  const work = useProjectStore();
  useActionGroup('Edit', 'history', [
    {
      id: 'edit.undo',
      label: () => withEdit(msg`Undo`, work.undoLabel),
      icon: Undo2,
      shortcut: 'Mod+Z',
      enabled: () => work.undoLabel !== undefined,
      run: work.undo,
    },
    {
      id: 'edit.redo',
      label: () => withEdit(msg`Redo`, work.redoLabel),
      icon: Redo2,
      shortcut: ['Mod+Shift+Z', 'Mod+Y'],
      enabled: () => work.redoLabel !== undefined,
      run: work.redo,
    },
  ]);
}

/** Dark unless the user chooses otherwise, since the glass is judged best against it. */
export function useTheme(): void {
  const theme = useLocalStorage('theme', 'dark');
  const other = (): string => (theme.value === 'light' ? 'dark' : 'light');
  watchEffect(() => (document.documentElement.dataset.theme = theme.value));
  useActionGroup('View', 'theme', [
    {
      id: 'view.theme',
      label: () => (other() === 'dark' ? msg`Switch to the dark theme` : msg`Switch to the light theme`),
      icon: SunMoon,
      run: () => (theme.value = other()),
    },
  ]);
}
