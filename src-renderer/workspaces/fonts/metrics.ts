import { changeGlyphs, setAdvance, setCellWidth } from '@vfd-studio/design/edit';
import type { Font } from '@vfd-studio/design/model';
import { rowsSize } from '@vfd-studio/design/raster';
import { useFontStore } from './store.ts';

export const withBaseline = (font: Font, baseline: number): Font => ({ ...font, baseline });

/** The selected glyphs' advance; in a fixed font, the cell that gives the edited glyph this advance. */
export function withAdvance(font: Font, advance: number): Font {
  const { character = '', selected } = useFontStore();
  if (font.width === undefined)
    return changeGlyphs(font, selected, (glyph = []) => setAdvance(glyph, advance));
  const isDouble = rowsSize(font.glyphs[character] ?? []).width === 2 * font.width;
  const round = advance > 2 * font.width ? Math.ceil : Math.floor;
  return setCellWidth(font, isDouble ? Math.max(1, round(advance / 2)) : advance);
}
