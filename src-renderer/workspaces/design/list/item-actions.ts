import { fitBoxToText } from '@vfd-studio/design/draw';
import { alignElements, copyElements, distributeElements, moveToFreePlace } from '@vfd-studio/design/edit';
import type { LayoutElement } from '@vfd-studio/design/model';
import { Message, msg } from '@vfd-studio/protocol';
import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalSpaceBetween,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalSpaceBetween,
  Copy,
  MousePointer2,
  Shrink,
  Trash2,
} from 'lucide-vue-next';
import { useActions, type Action } from '../../../actions/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { ELEMENT_KINDS, KINDS } from '../panels/kinds.ts';
import { hasText, useLayoutStore } from '../store.ts';

const ALIGNINGS = [
  { label: msg`Align left`, icon: AlignStartVertical, shortcut: 'Alt+A', axis: 'x', share: 0 },
  { label: msg`Align centres`, icon: AlignCenterVertical, shortcut: 'Alt+H', axis: 'x', share: 0.5 },
  { label: msg`Align right`, icon: AlignEndVertical, shortcut: 'Alt+D', axis: 'x', share: 1 },
  { label: msg`Align top`, icon: AlignStartHorizontal, shortcut: 'Alt+W', axis: 'y', share: 0 },
  { label: msg`Align middles`, icon: AlignCenterHorizontal, shortcut: 'Alt+V', axis: 'y', share: 0.5 },
  { label: msg`Align bottom`, icon: AlignEndHorizontal, shortcut: 'Alt+S', axis: 'y', share: 1 },
] as const;
const SPREADINGS = [
  { label: msg`Distribute across`, icon: AlignHorizontalSpaceBetween, shortcut: 'Alt+Shift+H', axis: 'x' },
  { label: msg`Distribute down`, icon: AlignVerticalSpaceBetween, shortcut: 'Alt+Shift+V', axis: 'y' },
] as const;

export const ARRANGING_IDS = [...ALIGNINGS, ...SPREADINGS].map((_, index) => `layout.arrange.${index}`);

function toolActions(): Action[] {
  const layout = useLayoutStore();
  const looks = { select: { label: msg`Select`, icon: MousePointer2, shortcut: 'V' }, ...KINDS };
  return (['select', ...ELEMENT_KINDS] as const).map((tool) => ({
    ...looks[tool],
    id: `layout.tool.${tool}`,
    menu: 'Tools',
    group: 'layout',
    checked: () => layout.tool === tool,
    run: () => (layout.tool = tool),
  }));
}

function arrangingActions(): Action[] {
  const [work, layout] = [useProjectStore(), useLayoutStore()];
  return [...ALIGNINGS, ...SPREADINGS].map((way, index) => ({
    id: `layout.arrange.${index}`,
    label: way.label,
    icon: way.icon,
    shortcut: way.shortcut,
    menu: 'Transform',
    group: 'share' in way ? 'align' : 'distribute',
    enabled: () => work.elements.length >= ('share' in way ? 1 : 3),
    run: () =>
      layout.put(
        way.label,
        'share' in way
          ? alignElements(work.project, work.elements, way.axis, way.share)
          : distributeElements(work.project, work.elements, way.axis),
      ),
  }));
}

function editingActions(): Action[] {
  const [work, layout] = [useProjectStore(), useLayoutStore()];
  const unselected = (): LayoutElement[] => work.scene.elements.filter(({ id }) => !layout.isSelected(id));
  const keep = (label: Message, elements: LayoutElement[]): void =>
    work.editScene(label, (scene) => void (scene.elements = elements));

  function insert(label: Message, originals: readonly LayoutElement[]): void {
    const present = work.scene.elements;
    const copies = moveToFreePlace(work.project, copyElements(originals, present), present);
    layout.put(label, copies);
    layout.select(copies);
  }

  function cut(): void {
    layout.copied = work.elements;
    keep(msg`Cut`, unselected());
  }

  function fit(): void {
    if (layout.only?.kind === 'textBox')
      layout.put(msg`Fit box to text`, [fitBoxToText(work.project, layout.only)]);
  }

  const some = { menu: 'Edit', group: 'elements', enabled: () => work.elements.length > 0 } as const;
  const order = { ...some, menu: 'Transform', group: 'order' } as const;
  const one = { menu: 'Edit', group: 'element' } as const;
  return [
    { ...some, id: 'layout.cut', label: msg`Cut`, shortcut: 'Mod+X', run: cut },
    {
      ...some,
      id: 'layout.copy',
      label: msg`Copy`,
      shortcut: 'Mod+C',
      run: () => (layout.copied = work.elements),
    },
    {
      ...some,
      id: 'layout.paste',
      label: msg`Paste`,
      shortcut: 'Mod+V',
      enabled: () => layout.copied.length > 0,
      run: () => insert(msg`Paste`, layout.copied),
    },
    {
      ...some,
      id: 'layout.duplicate',
      label: msg`Duplicate`,
      icon: Copy,
      shortcut: 'Mod+D',
      run: () => insert(msg`Duplicate`, work.elements),
    },
    {
      ...some,
      id: 'layout.delete',
      label: msg`Delete`,
      icon: Trash2,
      shortcut: ['Delete', 'Backspace'],
      run: () => keep(msg`Delete`, unselected()),
    },
    {
      ...some,
      id: 'layout.selectAll',
      label: msg`Select all`,
      shortcut: 'Mod+A',
      enabled: () => work.scene.elements.length > 0,
      run: () => layout.select(work.scene.elements),
    },
    {
      ...one,
      id: 'layout.type',
      label: msg`Edit text`,
      enabled: () => layout.only !== undefined && hasText(layout.only),
      run: () => layout.startTyping(layout.only),
    },
    {
      ...one,
      id: 'layout.fit',
      label: msg`Fit box to text`,
      icon: Shrink,
      enabled: () => layout.only?.kind === 'textBox',
      run: fit,
    },
    {
      ...one,
      id: 'layout.rename',
      label: msg`Rename`,
      shortcut: 'F2',
      enabled: () => layout.only !== undefined,
      run: () => (layout.renamingId = layout.only?.id),
    },
    {
      ...order,
      id: 'layout.front',
      label: msg`Bring to front`,
      shortcut: ']',
      run: () => keep(msg`Bring to front`, [...unselected(), ...work.elements]),
    },
    {
      ...order,
      id: 'layout.back',
      label: msg`Send to back`,
      shortcut: '[',
      run: () => keep(msg`Send to back`, [...work.elements, ...unselected()]),
    },
  ];
}

export function useLayoutActions(): void {
  useActions([...toolActions(), ...editingActions(), ...arrangingActions()]);
}
