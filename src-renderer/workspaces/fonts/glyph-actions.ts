import {
  boldGlyph,
  fitAdvance,
  flipGlyph,
  invertGlyph,
  moveFloating,
  removeGlyphs,
  rotateGlyph,
  shiftGlyph,
  transformFloating,
  type Transform,
} from '@vfd-studio/design/edit';
import type { Point, Rows } from '@vfd-studio/design/raster';
import { Message, msg } from '@vfd-studio/protocol';
import {
  ArrowDown,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  Bold,
  Contrast,
  FlipHorizontal2,
  FlipVertical2,
  FoldHorizontal,
  RotateCw,
  SquarePlus,
  Trash2,
} from 'lucide-vue-next';
import { useActions, type Action } from '../../actions/index.ts';
import { useGlyphSelectionStore } from './glyph-selection.ts';
import { useFontStore } from './store.ts';

const SHIFTS = [
  { way: 'left', label: msg`Shift left`, icon: ArrowLeft, by: { x: -1, y: 0 } },
  { way: 'right', label: msg`Shift right`, icon: ArrowRight, by: { x: 1, y: 0 } },
  { way: 'up', label: msg`Shift up`, icon: ArrowUp, by: { x: 0, y: -1 } },
  { way: 'down', label: msg`Shift down`, icon: ArrowDown, by: { x: 0, y: 1 } },
];

/** The selected dots, or with none, the selected glyphs. */
export function shiftSelected(by: Point): void {
  const dots = useGlyphSelectionStore();
  if (dots.selection)
    dots.change(msg`Move dots`, (floating) => moveFloating(floating, by), 'nudge glyph dots');
  else useFontStore().editSelected(msg`Shift glyphs`, (glyph) => shiftGlyph(glyph, by));
}

export function useGlyphActions(): void {
  const [fonts, dots] = [useFontStore(), useGlyphSelectionStore()];
  const hasGlyph = (): boolean => fonts.glyph !== undefined;
  const isProportional = (): boolean => fonts.font?.width === undefined;
  const table = { menu: 'Font', group: 'table', enabled: hasGlyph } as const;
  /** `onDots` takes the place of `change` while dots are selected. */
  const changing = (
    id: string,
    label: Message,
    change: (glyph: Rows) => Rows,
    onDots?: Transform,
  ): Action => ({
    ...table,
    group: 'glyphs',
    id: `glyph.${id}`,
    label,
    run: () =>
      onDots && dots.selection
        ? dots.change(label, (floating) => transformFloating(floating, onDots))
        : fonts.editSelected(label, change),
  });

  useActions([
    {
      ...table,
      id: 'glyph.add',
      label: msg`Add glyphs`,
      icon: SquarePlus,
      shortcut: 'Shift+A',
      enabled: () => fonts.font !== undefined,
      run: () => (fonts.dialog = 'glyphs'),
    },
    {
      ...table,
      id: 'glyph.selectAll',
      label: msg`Select all glyphs`,
      shortcut: 'Mod+A',
      run: () => fonts.select(fonts.shown, fonts.character),
    },
    {
      ...table,
      id: 'glyph.delete',
      label: msg`Delete glyphs`,
      icon: Trash2,
      shortcut: ['Delete', 'Backspace'],
      run() {
        const { selected, shown } = fonts;
        const next = shown[shown.indexOf(selected.at(-1) ?? '') + 1];
        fonts.editFont(msg`Delete glyphs`, (font) => removeGlyphs(font, selected));
        fonts.select([], next ?? fonts.shown.at(-1));
      },
    },
    {
      ...changing('bold', msg`Embolden`, (glyph) => boldGlyph(glyph, isProportional())),
      icon: Bold,
      shortcut: 'Mod+B',
    },
    {
      ...changing('invert', msg`Invert`, invertGlyph, { kind: 'invert' }),
      icon: Contrast,
      shortcut: 'Mod+I',
    },
    {
      ...changing('fit', msg`Fit advance to dots`, fitAdvance),
      icon: FoldHorizontal,
      enabled: () => hasGlyph() && isProportional(),
    },
    {
      ...changing('flipX', msg`Flip horizontally`, (glyph) => flipGlyph(glyph, 'horizontal'), {
        kind: 'flip',
        direction: 'horizontal',
      }),
      icon: FlipHorizontal2,
      shortcut: 'Shift+H',
    },
    {
      ...changing('flipY', msg`Flip vertically`, (glyph) => flipGlyph(glyph, 'vertical'), {
        kind: 'flip',
        direction: 'vertical',
      }),
      icon: FlipVertical2,
      shortcut: 'Shift+V',
    },
    {
      ...changing('rotate', msg`Rotate square glyphs`, rotateGlyph, { kind: 'rotate', turn: 90 }),
      icon: RotateCw,
      enabled: () =>
        hasGlyph() && (dots.selection !== undefined || fonts.glyph?.[0]?.length === fonts.font?.height),
    },
    ...SHIFTS.map(({ way, label, icon, by }) => ({
      ...table,
      id: `glyph.${way}`,
      label,
      group: 'shift',
      icon,
      run: () => shiftSelected(by),
    })),
  ]);
}
