import { selectAll, type Transform } from '@vfd-studio/design/edit';
import { Message, msg } from '@vfd-studio/protocol';
import { useActions, type Action } from '../../../actions/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { useDotActions } from '../../../tools/selection/dot-actions.ts';
import { useToolStore } from '../../../tools/tool-store.ts';
import { changeableItem, cropToSelection, dottedItem, transform } from './edits.ts';
import { itemDots } from './item-dots.ts';
import { useSelectionStore } from './store.ts';

const TRANSFORMS: readonly (readonly [id: string, label: Message, shortcut: string, how: Transform])[] = [
  ['flipHorizontal', msg`Flip horizontally`, 'Shift+H', { kind: 'flip', direction: 'horizontal' }],
  ['flipVertical', msg`Flip vertically`, 'Shift+V', { kind: 'flip', direction: 'vertical' }],
  ['rotateRight', msg`Rotate right`, 'Shift+R', { kind: 'rotate', turn: 90 }],
  ['rotateLeft', msg`Rotate left`, 'Alt+Shift+R', { kind: 'rotate', turn: 270 }],
  ['rotateHalf', msg`Rotate 180°`, '', { kind: 'rotate', turn: 180 }],
  ['invert', msg`Invert dots`, 'Mod+I', { kind: 'invert' }],
  ['shiftLeft', msg`Shift left`, 'Alt+Shift+ArrowLeft', { kind: 'wrap', by: { x: -1, y: 0 } }],
  ['shiftRight', msg`Shift right`, 'Alt+Shift+ArrowRight', { kind: 'wrap', by: { x: 1, y: 0 } }],
  ['shiftUp', msg`Shift up`, 'Alt+Shift+ArrowUp', { kind: 'wrap', by: { x: 0, y: -1 } }],
  ['shiftDown', msg`Shift down`, 'Alt+Shift+ArrowDown', { kind: 'wrap', by: { x: 0, y: 1 } }],
];

export function useSelectionActions(): void {
  const [work, selected] = [useProjectStore(), useSelectionStore()];
  const hasSelection = (): boolean => selected.selection !== undefined;
  const hasItem = (): boolean => dottedItem() !== undefined;
  const size = { menu: 'Transform', group: 'size' } as const;

  /** Items or dots, by the tool in hand. */
  function selectEverything(): void {
    const ofItems = useToolStore().tool.kind === 'item';
    selected.set(ofItems ? {} : { selection: selectAll(work.canvas) });
    if (ofItems) work.selectItems(work.canvas.items.filter(({ visible, locked }) => visible && !locked));
  }

  useDotActions(itemDots);
  useActions([
    {
      id: 'selection.all',
      label: msg`Select all`,
      menu: 'Edit',
      group: 'select',
      shortcut: 'Mod+A',
      run: selectEverything,
    },
    ...TRANSFORMS.map(([id, label, shortcut, how]): Action => ({
      id: `transform.${id}`,
      label,
      menu: 'Transform',
      group: how.kind,
      shortcut: shortcut || undefined,
      enabled: hasItem,
      run: () => transform(label, how),
    })),
    {
      ...size,
      id: 'transform.scale',
      label: msg`Resize…`,
      shortcut: 'Mod+Alt+I',
      enabled: hasItem,
      run: () => (selected.dialog = changeableItem() && 'scale'),
    },
    {
      ...size,
      id: 'transform.canvas',
      label: msg`Canvas size…`,
      shortcut: 'C',
      run: () => (selected.dialog = 'canvas'),
    },
    {
      ...size,
      id: 'transform.crop',
      label: msg`Crop to selection`,
      shortcut: 'Shift+C',
      enabled: hasSelection,
      run: cropToSelection,
    },
  ]);
}
