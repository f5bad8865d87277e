import { ITEM_TOOLS, type Tool, type ToolSettings } from '@vfd-studio/design/edit';
import { DARK, LIT, PATTERNS, SOLID } from '@vfd-studio/design/raster';
import { Message, msg } from '@vfd-studio/protocol';
import {
  Blend,
  PaintRoller,
  Spline,
  SquareCenterlineDashedHorizontal,
  SquareCenterlineDashedVertical,
} from 'lucide-vue-next';
import { useActions, type Action } from '../actions/index.ts';
import { lookOf, type KindLooks } from './tool-looks.ts';
import { useToolStore, type ToolSwitch } from './tool-store.ts';

export const LEVEL_NAMES = [msg`Dark`, msg`¼ lit`, msg`½ lit`, msg`¾ lit`, msg`Lit`] as const;

export function useToolActions(
  offered: readonly Tool[],
  levels: () => readonly number[],
  usable: (tool: Tool) => boolean,
  kinds?: KindLooks,
): void {
  const tools = useToolStore();
  const choosing = (tool: Tool): Action => ({
    id: `tool.${tool.id}`,
    label: tool.label,
    menu: 'Tools',
    group: ITEM_TOOLS.includes(tool) ? 'items' : 'dots',
    icon: lookOf(tool, kinds).icon,
    shortcut: tool.shortcut,
    enabled: () => usable(tool),
    checked: () => tools.tool === tool,
    run: () => (tools.tool = tool),
  });
  const setting = (name: keyof ToolSettings): Pick<Action, 'menu' | 'group' | 'enabled'> => ({
    menu: 'Tools',
    group: 'brush',
    enabled: () => tools.tool.settings.includes(name),
  });
  const toggling = (name: ToolSwitch, label: Message, shortcut: string, icon: Action['icon']): Action => ({
    ...setting(name),
    id: `brush.${name}`,
    group: 'switches',
    label,
    shortcut,
    icon,
    checked: () => tools.switches[name],
    run: () => (tools.switches[name] = !tools.switches[name]),
  });
  const paints = (): boolean => tools.tool.kind === 'paint';

  useActions([
    ...offered.map(choosing),
    {
      ...setting('size'),
      id: 'brush.larger',
      label: msg`Larger brush`,
      shortcut: ']',
      run: () => tools.size++,
    },
    {
      ...setting('size'),
      id: 'brush.smaller',
      label: msg`Smaller brush`,
      shortcut: '[',
      run: () => tools.size--,
    },
    {
      ...setting('ink'),
      id: 'brush.level',
      label: msg`Next level`,
      shortcut: 'X',
      run: () =>
        (tools.ink = tools.ink === DARK ? LIT : (levels().findLast((ink) => ink < tools.ink) ?? DARK)),
    },
    {
      ...setting('pattern'),
      id: 'brush.pattern',
      label: msg`Next pattern`,
      shortcut: 'D',
      run: () => (tools.pattern = PATTERNS[PATTERNS.indexOf(tools.pattern) + 1] ?? SOLID),
    },
    toggling('pixelPerfect', msg`Pixel-perfect strokes`, 'Shift+B', Spline),
    toggling('filled', msg`Filled shapes`, 'F', PaintRoller),
    toggling('fillsAll', msg`Fill all dots of that level`, 'Shift+G', Blend),
    {
      ...toggling('mirrorX', msg`Mirror left and right`, 'Y', SquareCenterlineDashedHorizontal),
      enabled: paints,
    },
    {
      ...toggling('mirrorY', msg`Mirror top and bottom`, 'Shift+Y', SquareCenterlineDashedVertical),
      enabled: paints,
    },
  ]);
}
