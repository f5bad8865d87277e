import {
  addGlyphs,
  builtInFontChoices,
  charactersTyped,
  copyStandInFont,
  emptyFont,
  MAX_GLYPH,
  type Font,
  type Size,
} from '@vfd-studio/design';
import type { ModuleSpec } from '@vfd-studio/protocol';

/** One way to begin a font. */
export interface FontStart {
  readonly id: string;
  readonly group: string;
  readonly label: string;
  /** Present if the user chooses the cell. */
  readonly cell?: { readonly first: Size; readonly min: Size; readonly max: Size };
  readonly make: (cell: Size) => Font;
}

const ASCII = [' ', ...charactersTyped('!-~')];
const LATIN_1 = [...ASCII, ...charactersTyped('¡-ÿ €')];

export function fontStarts(spec: ModuleSpec): FontStart[] {
  const blank: FontStart = {
    id: 'blank',
    group: 'From nothing',
    label: 'Blank cells',
    cell: {
      first: spec.glass.cell ?? { width: 8, height: 16 },
      min: { width: 1, height: 1 },
      max: MAX_GLYPH,
    },
    make: ({ width, height }) =>
      addGlyphs(emptyFont('My font', { width, height, baseline: height - Math.floor(height / 8) }), ASCII),
  };
  const builtIn = builtInFontChoices(spec).map(({ id, label }): FontStart => ({
    id: `built-in ${id}`,
    group: 'Stand-ins for ROM fonts',
    label,
    make: () => copyStandInFont(`My ${id.replace('x', '×')}`, id, LATIN_1),
  }));
  return [blank, ...builtIn];
}
