import { addGlyphs, copyStandInFont, emptyFont } from '@vfd-studio/design/edit';
import {
  barGraphFont,
  bigDigitFont,
  builtInFontChoices,
  charactersTyped,
  fontLibrary,
  type FontDesign,
} from '@vfd-studio/design/fonts';
import { MAX_GLYPH } from '@vfd-studio/design/model';
import type { Size } from '@vfd-studio/design/raster';
import { Message, msg, type ModuleSpec, type Words } from '@vfd-studio/protocol';

/** One way to begin a font. */
export interface FontStart {
  readonly id: string;
  readonly group: Message;
  readonly label: Words;
  readonly description: Words;
  /** Present if the user chooses the cell. */
  readonly cell?: { readonly first: Size; readonly min: Size; readonly max: Size };
  readonly make: (cell: Size) => FontDesign;
}

const USUAL_CELL = { width: 8, height: 16 };
const ASCII = [' ', ...charactersTyped('!-~')];
const LATIN_1 = [...ASCII, ...charactersTyped('¡-ÿ €')];

/** One that the module's user characters can show, where it has any. */
function firstCell({ userCharacters }: ModuleSpec): Size {
  const sizes = userCharacters?.sizes ?? [];
  const { width, height } = sizes.find((size) => size.height === USUAL_CELL.height) ?? sizes[0] ?? USUAL_CELL;
  return { width, height };
}

export function fontStarts(spec: ModuleSpec): FontStart[] {
  const blank: FontStart = {
    id: 'blank',
    group: msg`In any size`,
    label: msg`Blank cells`,
    description: msg`An empty cell for each ASCII character.`,
    cell: {
      first: firstCell(spec),
      min: { width: 1, height: 1 },
      max: MAX_GLYPH,
    },
    make: ({ width, height }) =>
      addGlyphs(emptyFont('My font', { width, height, baseline: height - Math.floor(height / 8) }), ASCII),
  };
  const builtIn = builtInFontChoices(spec).map(({ id, label }): FontStart => ({
    id: `built-in ${id}`,
    group: msg`Stand-ins for ROM fonts`,
    label,
    description: msg`Its Latin characters. Add glyphs brings in others.`,
    make: () => copyStandInFont(`My ${id.replace('x', '×')}`, id, LATIN_1),
  }));
  const ready = fontLibrary.map(({ id, description, font }): FontStart => ({
    id,
    group: msg`Ready made`,
    label: font.name,
    description,
    make: () => font,
  }));
  const bars = (direction: 'right' | 'up', label: Message, description: Message): FontStart => ({
    ...blank,
    id: `bars ${direction}`,
    label,
    description,
    make: (cell) => barGraphFont(cell, direction),
  });
  const digits: FontStart = {
    ...blank,
    id: 'digits',
    label: msg`Seven-segment digits`,
    description: msg`Digits, point, colon, minus and degrees.`,
    cell: { first: { width: 20, height: 32 }, min: { width: 4, height: 5 }, max: MAX_GLYPH },
    make: (cell) => bigDigitFont(cell),
  };
  return [
    ...ready,
    blank,
    digits,
    bars('right', msg`Progress bars`, msg`Eight steps of a bar that grows to the right.`),
    bars('up', msg`Level bars`, msg`Eight steps of a bar that grows upwards.`),
    ...builtIn,
  ];
}
