import { fitBoxToText } from '@vfd-studio/design/draw';
import {
  groupItems,
  itemsAsDots,
  moveToFreePlace,
  newItem,
  packItems,
  reorderItems,
  ungroupItems,
  type CopiedItems,
} from '@vfd-studio/design/edit';
import { createDrawing, isPerFrame, unusedName, type Item } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { ArrowDownToLine, Copy, Group, Plus, Shrink, Trash2, Type } from 'lucide-vue-next';
import { offerMenu, useActions, type Action } from '../../../actions/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { useItemClipboard } from '../../../tools/selection/clipboard.ts';
import { holdSame } from '../../../ui/steady.ts';
import { changeItem } from './item-fields.ts';
import { hasText, useDesignStore } from '../store.ts';
import { arrangingActions } from './arranging-actions.ts';
import {
  addToList,
  allLocked,
  animatable,
  anyVisible,
  insertCopies,
  itemBelow,
  mergeSelected,
  removeSelected,
  setDrawnPerFrame,
  setItems,
  toggleLocked,
  toggleVisible,
} from './item-edits.ts';
import { useItemListStore } from './item-store.ts';

const ORDERINGS = [
  { way: 'front', id: 'item.front', label: msg`Bring to front`, shortcut: 'Mod+Alt+]' },
  { way: 'forward', id: 'item.raise', label: msg`Bring forward`, shortcut: 'Mod+]' },
  { way: 'backward', id: 'item.lower', label: msg`Send backward`, shortcut: 'Mod+[' },
  { way: 'back', id: 'item.back', label: msg`Send to back`, shortcut: 'Mod+Alt+[' },
] as const;

export const offerItemMenu = offerMenu(
  msg`Item`,
  ['selection.cut', 'selection.copy', 'selection.paste', 'item.duplicate'],
  ['item.rename', 'item.type', 'item.fit'],
  ['item.group', 'item.ungroup', 'item.merge'],
  ['item.hide', 'item.lock', 'item.shared'],
  ORDERINGS.map(({ id }) => id),
  ['item.delete'],
);

export function useItemActions(): void {
  const [work, design, list] = [useProjectStore(), useDesignStore(), useItemListStore()];
  const copied = (): CopiedItems => packItems(work.project, work.canvas, work.items);
  const isRemovable = (): boolean => list.selected.some(({ locked }) => !locked);
  const on = (group: string) => ({ menu: 'Item', group, enabled: () => list.selected.length > 0 }) as const;

  function addDrawing(): void {
    const { items, frames } = work.canvas;
    addToList(msg`Add drawing`, createDrawing(unusedName('Drawing', items), frames.length));
  }

  function addText(): void {
    const made = newItem(work.project, work.canvas, 'text', { x: 0, y: 0 });
    const [text = made] = moveToFreePlace(work.project, [made], work.canvas.items);
    addToList(msg`Add text`, text);
    design.startTyping(text);
  }

  function fit(): void {
    if (work.item?.kind === 'text')
      changeItem(msg`Fit box to text`, work.item, fitBoxToText(work.project, work.item));
  }

  useItemClipboard({
    canCopy: () => list.selected.length > 0,
    canCut: isRemovable,
    copy: () => ({
      items: copied(),
      dots: itemsAsDots(work.project, work.canvas, work.items, work.frameIndex),
    }),
    remove: removeSelected,
    paste: (items) => insertCopies(msg`Paste`, items),
  });
  useActions([
    {
      menu: 'Item',
      group: 'add',
      id: 'item.addDrawing',
      label: msg`New drawing`,
      icon: Plus,
      shortcut: 'Shift+N',
      run: addDrawing,
    },
    {
      menu: 'Item',
      group: 'add',
      id: 'item.addText',
      label: msg`New text`,
      icon: Type,
      shortcut: 'Shift+T',
      run: addText,
    },
    {
      ...on('change'),
      id: 'item.duplicate',
      label: msg`Duplicate`,
      icon: Copy,
      shortcut: ['Mod+D', 'Mod+J'],
      run: () => insertCopies(msg`Duplicate`, copied()),
    },
    {
      ...on('change'),
      id: 'item.rename',
      label: msg`Rename`,
      shortcut: 'F2',
      enabled: () => list.selectedRow !== undefined,
      run: () => (design.renamingId = list.selectedRow?.id),
    },
    {
      ...on('change'),
      id: 'item.type',
      label: msg`Edit text`,
      enabled: () => work.item !== undefined && hasText(work.item) && work.item.visible && !work.item.locked,
      run: () => design.startTyping(work.item),
    },
    {
      ...on('change'),
      id: 'item.fit',
      label: msg`Fit box to text`,
      icon: Shrink,
      enabled: () => work.item?.kind === 'text' && work.item.box !== undefined && !work.item.locked,
      run: fit,
    },
    {
      ...on('change'),
      id: 'item.delete',
      label: msg`Delete`,
      icon: Trash2,
      shortcut: ['Delete', 'Backspace'],
      enabled: isRemovable,
      run: () => removeSelected(msg`Delete`),
    },
    {
      ...on('join'),
      id: 'item.group',
      label: msg`Group`,
      icon: Group,
      shortcut: 'Mod+G',
      enabled: () => list.selected.length > 1 && list.selectedGroup === undefined,
      run: () => setItems(msg`Group`, groupItems(work.canvas.items, work.items)),
    },
    {
      ...on('join'),
      id: 'item.ungroup',
      label: msg`Ungroup`,
      shortcut: 'Mod+Shift+G',
      enabled: () => list.selected.some(({ group }) => group !== undefined),
      run: () => setItems(msg`Ungroup`, ungroupItems(work.canvas.items, work.items)),
    },
    {
      ...on('join'),
      id: 'item.merge',
      label: msg`Merge down`,
      icon: ArrowDownToLine,
      shortcut: 'Alt+M',
      enabled: () => itemBelow() !== undefined,
      run: mergeSelected,
    },
    {
      ...on('state'),
      id: 'item.hide',
      label: () => (list.selected.length === 0 || anyVisible(list.selected) ? msg`Hide` : msg`Show`),
      shortcut: ['Shift+X', 'Mod+Shift+H'],
      run: () => toggleVisible(work.items),
    },
    {
      ...on('state'),
      id: 'item.lock',
      label: () => (allLocked(list.selected) ? msg`Unlock` : msg`Lock`),
      shortcut: 'Shift+L',
      run: () => toggleLocked(work.items),
    },
    {
      ...on('state'),
      id: 'item.shared',
      label: msg`Same in every frame`,
      checked: () => list.selected.length > 0 && !list.selected.some(isPerFrame),
      enabled: () => animatable().length > 0,
      run: () => setDrawnPerFrame(!animatable().some(isPerFrame)),
    },
    ...ORDERINGS.map(({ way, ...looks }): Action => {
      const reordered = (items: readonly Item[]): Item[] => reorderItems(items, list.selected, way);
      return {
        ...on('order'),
        ...looks,
        enabled: () => !holdSame(reordered(work.listedItems), work.listedItems),
        run: () => setItems(looks.label, reordered(work.canvas.items)),
      };
    }),
    ...arrangingActions(),
  ]);
}
