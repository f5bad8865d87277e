import { duplicateFont, removeFont, textsInFont } from '@vfd-studio/design/edit';
import { heirOfFont } from '@vfd-studio/design/fonts';
import type { Font } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { Copy, Plus, Trash2 } from 'lucide-vue-next';
import { useActions, type Action } from '../../actions/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import { question } from '../../ui/prompt.ts';
import { counted } from '../../ui/quantities.ts';
import { useFontStore } from './store.ts';

async function remove(font: Font): Promise<void> {
  const work = useProjectStore();
  const texts = textsInFont(work.project, font.id).length;
  const heir = heirOfFont(work.project, font);
  const title = msg`Delete "${font.name}"?`;
  const text = msg`${counted(texts, 'text')} in this font will change to ${heir.label}.`;
  if (texts > 0 && (await question.ask({ title, text, yes: msg`Delete` })) !== 'yes') return;
  work.edit(msg`Delete font`, (draft) => removeFont(draft, font.id, heir.id));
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
      label: msg`New font`,
      icon: Plus,
      shortcut: 'Shift+N',
      run: () => (fonts.dialog = 'new'),
    },
    {
      id: 'font.duplicate',
      label: msg`Duplicate font`,
      icon: Copy,
      shortcut: 'Mod+D',
      ...onFont((font) => fonts.addFont(msg`Duplicate font`, duplicateFont(font))),
    },
    { id: 'font.rename', label: msg`Rename font`, shortcut: 'F2', ...onFont(startRenaming) },
    { id: 'font.delete', label: msg`Delete font`, icon: Trash2, ...onFont(remove) },
  ]);
}
