import { invertSelection, selectAll, type Transform } from '@vfd-studio/design';
import { useEventListener } from '@vueuse/core';
import { runAction, useActions, type Action } from '../../../actions/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { belongsToField, pasteFromMenu, useClipboard } from './clipboard.ts';
import { changeableLayer, cropToSelection, deleteSelected, transform } from './edits.ts';
import { useSelectionStore } from './store.ts';

const TRANSFORMS: readonly (readonly [id: string, label: string, shortcut: string, how: Transform])[] = [
  ['flipHorizontal', 'Flip horizontally', 'Shift+H', { kind: 'flip', direction: 'horizontal' }],
  ['flipVertical', 'Flip vertically', 'Shift+V', { kind: 'flip', direction: 'vertical' }],
  ['rotateRight', 'Rotate right', 'Shift+R', { kind: 'rotate', turn: 90 }],
  ['rotateLeft', 'Rotate left', 'Alt+Shift+R', { kind: 'rotate', turn: 270 }],
  ['rotateHalf', 'Rotate 180°', '', { kind: 'rotate', turn: 180 }],
  ['invert', 'Invert dots', 'Mod+I', { kind: 'invert' }],
  ['shiftLeft', 'Shift left', 'Alt+Shift+ArrowLeft', { kind: 'wrap', by: { x: -1, y: 0 } }],
  ['shiftRight', 'Shift right', 'Alt+Shift+ArrowRight', { kind: 'wrap', by: { x: 1, y: 0 } }],
  ['shiftUp', 'Shift up', 'Alt+Shift+ArrowUp', { kind: 'wrap', by: { x: 0, y: -1 } }],
  ['shiftDown', 'Shift down', 'Alt+Shift+ArrowDown', { kind: 'wrap', by: { x: 0, y: 1 } }],
];

export function useSelectionActions(): void {
  const [projects, selected] = [useProjectStore(), useSelectionStore()];
  const hasSelection = (): boolean => selected.selection !== undefined;
  const hasLayer = (): boolean => projects.layer !== undefined;
  const clipboard = { menu: 'Edit', group: 'clipboard' } as const;
  const select = { menu: 'Edit', group: 'select' } as const;
  const size = { menu: 'Transform', group: 'size' } as const;

  useActions([
    {
      ...clipboard,
      id: 'selection.cut',
      label: 'Cut',
      shortcut: 'Mod+X',
      enabled: hasSelection,
      run: () => document.execCommand('cut'),
    },
    {
      ...clipboard,
      id: 'selection.copy',
      label: 'Copy',
      shortcut: 'Mod+C',
      enabled: hasLayer,
      run: () => document.execCommand('copy'),
    },
    { ...clipboard, id: 'selection.paste', label: 'Paste', shortcut: 'Mod+V', run: pasteFromMenu },
    {
      ...clipboard,
      id: 'selection.delete',
      label: 'Delete dots',
      shortcut: 'Delete',
      enabled: hasSelection,
      run: () => deleteSelected('Delete dots'),
    },
    {
      ...select,
      id: 'selection.all',
      label: 'Select all',
      shortcut: 'Mod+A',
      run: () => selected.set({ selection: selectAll(projects.scene) }),
    },
    {
      ...select,
      id: 'selection.none',
      label: 'Deselect',
      shortcut: 'Mod+D',
      enabled: hasSelection,
      run: () => selected.set({}),
    },
    {
      ...select,
      id: 'selection.inverse',
      label: 'Select inverse',
      shortcut: 'Mod+Shift+I',
      run: () => selected.set({ selection: invertSelection(selected.selection, projects.scene) }),
    },
    ...TRANSFORMS.map(([id, label, shortcut, how]): Action => ({
      id: `transform.${id}`,
      label,
      menu: 'Transform',
      group: how.kind,
      shortcut: shortcut || undefined,
      enabled: hasLayer,
      run: () => transform(label, how),
    })),
    {
      ...size,
      id: 'transform.scale',
      label: 'Resize…',
      shortcut: 'Mod+Alt+I',
      enabled: hasLayer,
      run: () => (selected.dialog = changeableLayer() && 'scale'),
    },
    {
      ...size,
      id: 'transform.canvas',
      label: 'Canvas size…',
      shortcut: 'C',
      run: () => (selected.dialog = 'canvas'),
    },
    {
      ...size,
      id: 'transform.crop',
      label: 'Crop to selection',
      shortcut: 'Shift+C',
      enabled: hasSelection,
      run: cropToSelection,
    },
  ]);
  useClipboard();

  // While dots are selected, these keys mean them and not the layer.
  useEventListener(
    window,
    'keydown',
    (event) => {
      if (!hasSelection() || belongsToField(event) || !['Delete', 'Backspace'].includes(event.key)) return;
      event.preventDefault();
      void runAction('selection.delete');
    },
    { capture: true },
  );
}
