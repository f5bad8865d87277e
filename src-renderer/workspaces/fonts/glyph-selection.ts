import {
  changeGlyphs,
  discardDots,
  floatOver,
  liftDots,
  moveFloating,
  selectAll,
  settleGlyph,
  type DotSelection,
  type Floating,
  type Patch,
} from '@vfd-studio/design/edit';
import { rasterFromRows, rowsSize, type Rows } from '@vfd-studio/design/raster';
import { Message, msg } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { StrokeHandler } from '../../canvas/stroke-tracker.ts';
import { useProjectStore } from '../../stores/project.ts';
import type { Selectable } from '../../tools/selection/selectable.ts';
import { draggedBy } from '../../tools/selection/strokes.ts';
import { useFontStore } from './store.ts';

interface Selected {
  readonly selection?: DotSelection;
  /** The font always holds these dots settled. They float on for as long as the glyph is `settled`. */
  readonly afloat?: { readonly floating: Floating; readonly settled: Rows | undefined };
}

/** The selected dots of the glyph in the editor. They follow it through undo and redo. */
export const useGlyphSelectionStore = defineStore('glyph-selection', () => {
  const [work, fonts] = [useProjectStore(), useFontStore()];
  const state = shallowRef<Selected>({});
  const selection = computed(() => state.value.selection);
  let remembered = new WeakMap<Rows, Selected>();

  const patch = (): Patch => ({ ...rasterFromRows(fonts.glyph ?? []), x: 0, y: 0 });

  function set(selected: Selected): void {
    state.value = selected;
    if (fonts.glyph) remembered.set(fonts.glyph, selected);
  }

  function lift(area: DotSelection): Floating {
    const { afloat } = state.value;
    return afloat && afloat.settled === fonts.glyph ? afloat.floating : liftDots(patch(), area);
  }

  function keepAfloat(floating: Floating): void {
    set({ selection: floating.selection, afloat: { floating, settled: fonts.glyph } });
  }

  function settle(label: Message, floating: Floating, mergeKey?: string): void {
    const { character, glyph } = fonts;
    if (character === undefined || !glyph) return;
    set(state.value);
    fonts.editFont(
      label,
      (font) => changeGlyphs(font, [character], () => settleGlyph(glyph, floating)),
      mergeKey,
    );
    keepAfloat(floating);
  }

  function change(label: Message, how: (floating: Floating) => Floating, mergeKey?: string): void {
    if (selection.value) settle(label, how(lift(selection.value)), mergeKey);
  }

  function beginMoving(area: DotSelection): StrokeHandler | undefined {
    const { font, character, glyph } = fonts;
    if (!font || character === undefined || !glyph) return undefined;
    const [before, lifted] = [state.value, lift(area)];
    const gesture = work.beginGesture(msg`Move dots`);
    let shown = font;
    set(before);
    return {
      update(stroke) {
        // An undo or another edit in the middle ends the gesture.
        if (fonts.font !== shown) return;
        const floating = moveFloating(lifted, draggedBy(stroke));
        gesture.update(fonts.replacing(changeGlyphs(font, [character], () => settleGlyph(glyph, floating))));
        keepAfloat(floating);
        shown = fonts.font;
      },
      commit: () => gesture.commit(),
      cancel() {
        gesture.cancel();
        set(before);
      },
    };
  }

  const dots: Selectable = {
    selection: () => selection.value,
    select: (area) => set({ selection: area }),
    remember() {
      const before = state.value;
      return () => set(before);
    },
    hasDots: () => fonts.glyph !== undefined,
    raster: patch,
    beginMoving,
    copy() {
      const area = fonts.glyph && (selection.value ?? selectAll(rowsSize(fonts.glyph)));
      return area && lift(area).dots;
    },
    paste: (pasted) => settle(msg`Paste`, floatOver(patch(), pasted, patch())),
    remove(label) {
      change(label, discardDots);
      set({ selection: selection.value });
    },
  };

  watch(
    [() => `${fonts.font?.id} ${fonts.character}`, () => fonts.glyph],
    ([which, glyph], [whichBefore]) => {
      if (which !== whichBefore) [state.value, remembered] = [{}, new WeakMap()];
      else state.value = (glyph && remembered.get(glyph)) ?? state.value;
    },
    { flush: 'sync' },
  );

  return { selection, dots, change };
});
