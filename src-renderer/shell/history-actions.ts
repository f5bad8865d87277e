import { findChange, type Change } from '@vfd-studio/design/edit';
import { msg, type Message, type Words } from '@vfd-studio/protocol';
import { Redo2, Undo2 } from 'lucide-vue-next';
import { runAction, useActions } from '../actions/registry.ts';
import { language, t } from '../language/index.ts';
import { useProjectStore } from '../stores/project.ts';
import { mention } from '../ui/notices.ts';
import { useFontStore } from '../workspaces/fonts/store.ts';
import { useTimelineStore } from '../workspaces/timeline/store.ts';

/** English runs the edit's name on from the verb, in lower case. */
function withEdit(verb: Message, edit?: Words): Words {
  if (!edit) return verb;
  if (language.value === 'ja') return `${t(verb)}: ${t(edit)}`;
  return `${t(verb)} ${t(edit).replace(/^./, (first) => first.toLowerCase())}`;
}

/** Selects what changed, and gives the names that lead to it. */
function goTo({ part, canvasId, frame, itemIds = [], cueId, fontId, characters = [] }: Change): string[] {
  const work = useProjectStore();
  if (part) void runAction(`workspace.${part}`);
  if (fontId !== undefined) {
    const fonts = useFontStore();
    if (fonts.font?.id !== fontId || characters.some((key) => !fonts.shown.includes(key)))
      fonts.selectFont(fontId);
    if (characters.length > 0) fonts.select(characters);
    return [fonts.font?.name ?? '', ...(characters.length === 1 ? characters : [])];
  }
  if (canvasId === undefined) return [];
  if (canvasId !== work.canvas.id) work.selectCanvas(canvasId);
  if (frame !== undefined) work.selectFrame(frame);
  if (cueId !== undefined) useTimelineStore().cueId = cueId;
  if (itemIds.length > 0) work.selectItems(itemIds.map((id) => ({ id })));
  return [work.canvas.name, ...(itemIds.length === 1 && work.item ? [work.item.name] : [])];
}

/** Undo and redo go to what they changed, and name it. */
export function useHistoryActions(): void {
  const work = useProjectStore();

  function step(move: () => void, told: Message): void {
    const [before, seen] = [work.project, { canvasId: work.canvas.id, frame: work.frameIndex }];
    move();
    mention(told, goTo(findChange(before, work.project, seen)).join(' › '), 'history');
  }

  const history = { menu: 'Edit', group: 'history' } as const;
  useActions([
    {
      ...history,
      id: 'edit.undo',
      label: () => withEdit(msg`Undo`, work.undoLabel),
      icon: Undo2,
      shortcut: 'Mod+Z',
      enabled: () => work.undoLabel !== undefined,
      run: () => step(work.undo, msg`Undone: ${work.undoLabel ?? ''}`),
    },
    {
      ...history,
      id: 'edit.redo',
      label: () => withEdit(msg`Redo`, work.redoLabel),
      icon: Redo2,
      shortcut: ['Mod+Shift+Z', 'Mod+Y'],
      enabled: () => work.redoLabel !== undefined,
      run: () => step(work.redo, msg`Redone: ${work.redoLabel ?? ''}`),
    },
  ]);
}
