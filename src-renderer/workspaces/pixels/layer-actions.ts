import { isPerFrame, type Layer } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { ArrowDownToLine, Copy, Plus, Trash2, Type } from 'lucide-vue-next';
import { useActions, type Action } from '../../actions/index.ts';
import { useProjectStore } from '../../stores/project.ts';
import * as edits from './layer-edits.ts';

export function useLayerActions(startRenaming: (layer: Layer) => void): void {
  const work = useProjectStore();

  const onSelected = (
    run: (layer: Layer) => void,
    allows: (layer: Layer) => boolean = () => true,
  ): Pick<Action, 'run' | 'enabled'> => ({
    run: () => work.layer && run(work.layer),
    enabled: () => work.layer !== undefined && allows(work.layer),
  });
  const shifted = (by: number): Pick<Action, 'run' | 'enabled'> =>
    onSelected(
      (layer) => edits.reorder(layer, edits.indexOf(layer) + by),
      (layer) => edits.indexOf(layer) + by in work.scene.layers,
    );

  const add = { menu: 'Layer', group: 'add' } as const;
  const change = { menu: 'Layer', group: 'change' } as const;
  const state = { menu: 'Layer', group: 'state' } as const;
  const order = { menu: 'Layer', group: 'order' } as const;
  useActions([
    {
      ...add,
      id: 'layer.addDrawing',
      label: msg`New drawing layer`,
      icon: Plus,
      shortcut: 'Shift+N',
      run: edits.addDrawing,
    },
    {
      ...add,
      id: 'layer.addText',
      label: msg`New text layer`,
      icon: Type,
      shortcut: 'Shift+T',
      run: edits.addText,
    },
    {
      ...change,
      id: 'layer.duplicate',
      label: msg`Duplicate layer`,
      icon: Copy,
      shortcut: 'Mod+J',
      ...onSelected(edits.duplicate),
    },
    { ...change, id: 'layer.rename', label: msg`Rename layer`, shortcut: 'F2', ...onSelected(startRenaming) },
    {
      ...change,
      id: 'layer.delete',
      label: msg`Delete layer`,
      icon: Trash2,
      shortcut: ['Delete', 'Backspace'],
      ...onSelected(edits.remove, ({ locked }) => !locked),
    },
    {
      ...state,
      id: 'layer.hide',
      label: () => (work.layer?.visible === false ? msg`Show layer` : msg`Hide layer`),
      shortcut: ['Shift+X', 'Mod+Shift+H'],
      ...onSelected(edits.toggleVisible),
    },
    {
      ...state,
      id: 'layer.lock',
      label: () => (work.layer?.locked ? msg`Unlock layer` : msg`Lock layer`),
      shortcut: 'Shift+L',
      ...onSelected(edits.toggleLocked),
    },
    {
      ...change,
      id: 'layer.merge',
      label: msg`Merge down`,
      icon: ArrowDownToLine,
      shortcut: 'Alt+M',
      ...onSelected(edits.merge, (layer) => edits.indexOf(layer) > 0),
    },
    {
      ...state,
      id: 'layer.shared',
      label: msg`Same in every frame`,
      checked: () => work.layer !== undefined && !isPerFrame(work.layer),
      ...onSelected(
        edits.togglePerFrame,
        ({ kind, locked }) => kind !== 'text' && !locked && work.scene.frames.length > 1,
      ),
    },
    { ...order, id: 'layer.raise', label: msg`Bring forward`, shortcut: 'Mod+]', ...shifted(1) },
    { ...order, id: 'layer.lower', label: msg`Send backward`, shortcut: 'Mod+[', ...shifted(-1) },
  ]);
}
