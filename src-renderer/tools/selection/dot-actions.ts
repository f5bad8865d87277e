import { invertSelection } from '@vfd-studio/design/edit';
import { msg } from '@vfd-studio/protocol';
import { useEventListener } from '@vueuse/core';
import { runAction, useActions } from '../../actions/index.ts';
import { matchesShortcut } from '../../ui/shortcuts.ts';
import { belongsToField, offeredItems, pasteFromMenu, useClipboard } from './clipboard.ts';
import type { Selectable } from './selectable.ts';

/** While dots are selected, these keys mean them, and not the item, the glyph or the font. */
const TAKEN_KEYS = [
  ['Delete', 'selection.delete'],
  ['Backspace', 'selection.delete'],
  ['Mod+D', 'selection.none'],
] as const;

/** The Edit menu's part that the Design canvas and the glyph editor share. */
export function useDotActions(dots: Selectable): void {
  const hasSelection = (): boolean => dots.selection() !== undefined;
  const clipboard = { menu: 'Edit', group: 'clipboard' } as const;
  const select = { menu: 'Edit', group: 'select' } as const;

  useActions([
    {
      ...clipboard,
      id: 'selection.cut',
      label: msg`Cut`,
      shortcut: 'Mod+X',
      enabled: () => hasSelection() || offeredItems.value?.canCut() === true,
      run: () => document.execCommand('cut'),
    },
    {
      ...clipboard,
      id: 'selection.copy',
      label: msg`Copy`,
      shortcut: 'Mod+C',
      enabled: () => offeredItems.value?.canCopy() === true || dots.hasDots(),
      run: () => document.execCommand('copy'),
    },
    {
      ...clipboard,
      id: 'selection.paste',
      label: msg`Paste`,
      shortcut: 'Mod+V',
      run: () => pasteFromMenu(dots),
    },
    {
      ...clipboard,
      id: 'selection.delete',
      label: msg`Delete dots`,
      shortcut: 'Delete',
      enabled: hasSelection,
      run: () => dots.remove(msg`Delete dots`),
    },
    {
      ...select,
      id: 'selection.none',
      label: msg`Deselect`,
      shortcut: 'Mod+D',
      enabled: hasSelection,
      run: () => dots.select(undefined),
    },
    {
      ...select,
      id: 'selection.inverse',
      label: msg`Select inverse`,
      shortcut: 'Mod+Shift+I',
      run: () => dots.select(invertSelection(dots.selection(), dots.raster())),
    },
  ]);
  useClipboard(dots);
  useEventListener(
    window,
    'keydown',
    (event) => {
      const id = TAKEN_KEYS.find(([keys]) => matchesShortcut(keys, event))?.[1];
      if (!id || !hasSelection() || belongsToField(event)) return;
      event.preventDefault();
      void runAction(id);
    },
    { capture: true },
  );
}
