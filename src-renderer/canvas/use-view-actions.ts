import type { Size } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { useLocalStorage } from '@vueuse/core';
import { Grid2x2, Grid3x3, Rows3, Ruler, Scan, ZoomIn, ZoomOut } from 'lucide-vue-next';
import { computed, type Ref } from 'vue';
import { useActions, type Action } from '../actions/index.ts';
import type { GridRule } from './paint.ts';
import type { ViewportControl } from './use-viewport.ts';

const BYTE_DOTS = 8;
/** The share of the view that one key press scrolls. */
const PAGE = 0.75;
const PAGES = [
  { way: 'left', label: msg`Scroll left`, shortcut: 'Shift+PageUp', x: 1, y: 0 },
  { way: 'right', label: msg`Scroll right`, shortcut: 'Shift+PageDown', x: -1, y: 0 },
  { way: 'up', label: msg`Scroll up`, shortcut: 'PageUp', x: 0, y: 1 },
  { way: 'down', label: msg`Scroll down`, shortcut: 'PageDown', x: 0, y: -1 },
];

export interface ViewChoices {
  readonly rules: Readonly<Ref<GridRule[]>>;
  readonly showsRulers: Readonly<Ref<boolean>>;
}

/** The canvas's part of the View menu. Character cells take the place of byte rows. */
export function useViewActions(
  { zoom, fit, pan, room }: ViewportControl,
  cell: () => Size | undefined,
): ViewChoices {
  const showsDots = useLocalStorage('vfd-studio.dot-grid.v1', true);
  const showsBlocks = useLocalStorage('vfd-studio.block-grid.v1', true);
  const showsRulers = useLocalStorage('vfd-studio.rulers.v1', true);

  const entry = { menu: 'View', group: 'canvas' } as const;
  const toggle = (checked: Ref<boolean>): Pick<Action, 'menu' | 'group' | 'checked' | 'run'> => ({
    menu: 'View',
    group: 'grids',
    checked,
    run: () => (checked.value = !checked.value),
  });
  useActions([
    {
      ...entry,
      id: 'canvas.zoomIn',
      label: msg`Zoom in`,
      icon: ZoomIn,
      shortcut: ['+', '=', 'Mod+=', 'Mod++'],
      run: () => zoom(1),
    },
    {
      ...entry,
      id: 'canvas.zoomOut',
      label: msg`Zoom out`,
      icon: ZoomOut,
      shortcut: ['-', 'Mod+-'],
      run: () => zoom(-1),
    },
    {
      ...entry,
      id: 'canvas.fit',
      label: msg`Zoom to fit`,
      icon: Scan,
      shortcut: ['Shift+1', 'Mod+0'],
      run: fit,
    },
    ...PAGES.map(({ way, label, shortcut, x, y }) => ({
      ...entry,
      id: `canvas.scroll.${way}`,
      label,
      shortcut,
      run: () => pan({ x: x * room.value.width * PAGE, y: y * room.value.height * PAGE }),
    })),
    { ...toggle(showsDots), id: 'canvas.grid', label: msg`Dot grid`, icon: Grid3x3, shortcut: "Mod+'" },
    {
      ...toggle(showsBlocks),
      id: 'canvas.blocks',
      label: () => (cell() ? msg`Character cells` : msg`Byte-row grid`),
      get icon() {
        return cell() ? Grid2x2 : Rows3;
      },
      shortcut: 'Mod+;',
    },
    { ...toggle(showsRulers), id: 'canvas.rulers', label: msg`Rulers`, icon: Ruler, shortcut: 'Alt+R' },
  ]);

  const rules = computed(() => {
    const size = cell();
    const shown: GridRule[] = showsDots.value ? [{ width: 1, height: 1, look: 'faint' }] : [];
    if (!showsBlocks.value) return shown;
    shown.push(size ? { ...size, look: 'gap' } : { width: BYTE_DOTS, height: BYTE_DOTS, look: 'strong' });
    return shown;
  });
  return { rules, showsRulers };
}
