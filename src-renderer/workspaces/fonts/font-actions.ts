import { duplicateFont, removeFont, textsInFont } from '@vfd-studio/design/edit';
import { heirOfFont } from '@vfd-studio/design/fonts';
import type { Font } from '@vfd-studio/design/model';
import { Copy, Plus, Trash2 } from 'lucide-vue-next';
import { useActions, type Action } from '../../actions/index.ts';
import { counted } from '../../ui/quantities.ts';
import { useProjectStore } from '../../stores/project.ts';
import { question } from '../../ui/prompt.ts';
import { useFontStore } from './store.ts';

async function remove(font: Font): Promise<void> {
  const work = useProjectStore();
  const texts = textsInFont(work.project, font.id).length;
  const heir = heirOfFont(work.project, font);
  const title = `Delete "${font.name}"?`;
  const text = `${counted(texts, 'text')} in this font will change to ${heir.label}.`;
  if (texts > 0 && (await question.ask({ title, text, yes: 'Delete' })) !== 'yes') return;
  work.edit('Delete font', (draft) => removeFont(draft, font.id, heir.id));
}

export function useFontActions(startRenaming: (font: Font) => void): void {
  const fonts = useFontStore();
  const onFont = (run: (font: Font) => unknown): Pick<Action, 'menu' | 'group' | 'run' | 'enabled'> => ({
    menu: 'Font',
    group: 'font',
    enabled: () => fonts.font !== undefined,
    run: () => fonts.font && run(fonts.font),
  });
  const add = { menu: 'Font', group: 'add' } as const;
  useActions([
    {
      ...add,
      id: 'font.add',
      label: 'New font',
      icon: Plus,
      shortcut: 'Shift+N',
      run: () => (fonts.dialog = 'new'),
    },
    {
      id: 'font.duplicate',
      label: 'Duplicate font',
      icon: Copy,
      shortcut: 'Mod+D',
      ...onFont((font) => fonts.addFont('Duplicate font', duplicateFont(font))),
    },
    { id: 'font.rename', label: 'Rename font', shortcut: 'F2', ...onFont(startRenaming) },
    { id: 'font.delete', label: 'Delete font', icon: Trash2, ...onFont(remove) },
  ]);
}
