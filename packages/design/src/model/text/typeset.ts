import { splitCharacters, type Picture } from '@vfd-studio/protocol';
import { createRaster, setInk, type Raster, type Rect } from '../../raster/raster.ts';
import { MAX_CANVAS } from '../schema-parts.ts';
import { narrowForms } from './narrow-forms.ts';
import type { PixelFont } from './pixel-font.ts';
import { glyphOrMark, HELD, REPLACEMENT } from './shown-text.ts';

/** One character's place in the typeset text. */
export interface TextCell extends Rect {
  readonly character: string;
  readonly glyph: Picture;
  /** Whether it is a number's padding or sign, at which no line breaks. */
  readonly isHeld?: boolean;
}

export interface Typeset {
  readonly raster: Raster;
  readonly cells: readonly TextCell[];
  /** Characters that the font lacks. Each leaves a space. */
  readonly missing: readonly string[];
}

/** The inks of a glyph's dots and of the rest of its cell. */
export interface TextInks {
  readonly ink: number;
  readonly paper: number;
}

/** Lines of characters. A tab is a space. */
export function textLines(text: string): string[][] {
  return text.split(/\r\n|\r|\n/).map((line) => splitCharacters(line.replaceAll('\t', ' ')));
}

/** A small font has no full-width characters, but may have their half-width forms. */
function spell(character: string, font: PixelFont): string[] {
  const forms = font.glyph(character) ? undefined : narrowForms(character);
  return forms?.every((form) => font.glyph(form)) ? forms : [character];
}

const isLacked = (character: string, font: PixelFont): boolean =>
  !/^[ \t\r\n]+$/.test(character) && !spell(character, font).every((form) => font.glyph(form));

/** Those of a value that show as the replacement mark. */
export const charactersLacked = (value: string, font: PixelFont): string[] =>
  splitCharacters(value).filter((character) => isLacked(character, font));

export const withMarks = (value: string, font: PixelFont): string =>
  splitCharacters(value)
    .map((character) => (isLacked(character, font) ? REPLACEMENT : character))
    .join('');

/** One line's characters side by side, from 0, and those that the font lacks. */
export function spellLine(
  line: readonly string[],
  font: PixelFont,
  y = 0,
): { cells: TextCell[]; missing: string[] } {
  const characters = line.flatMap((typed) => spell(typed, font));
  let x = 0;
  const cells = characters.flatMap((spelt) => {
    const character = HELD[spelt] ?? spelt;
    const glyph = glyphOrMark(font, character) ?? font.glyph(' ');
    if (!glyph) return [];
    x += glyph.width;
    const cell = { character, glyph, x: x - glyph.width, y, width: glyph.width, height: glyph.height };
    return character === spelt ? cell : { ...cell, isHeld: true };
  });
  return { cells, missing: characters.map((one) => HELD[one] ?? one).filter((one) => !font.glyph(one)) };
}

export function typeset(text: string, font: PixelFont, { ink, paper }: TextInks): Typeset {
  const lines = textLines(text).map((line, row) => spellLine(line, font, row * font.height));
  const cells = lines.flatMap((line) => line.cells);
  const width = cells.reduce((widest, cell) => Math.max(widest, cell.x + cell.width), 0);
  // An item starts at most a canvas off the edge, so nothing beyond two canvases can show.
  const raster = createRaster(
    Math.min(width, 2 * MAX_CANVAS.width),
    Math.min(lines.length * font.height, 2 * MAX_CANVAS.height),
  );
  for (const { glyph, x, y } of cells) {
    glyph.dots.forEach((dot, i) =>
      setInk(raster, x + (i % glyph.width), y + Math.floor(i / glyph.width), dot ? ink : paper),
    );
  }
  return { raster, cells, missing: [...new Set(lines.flatMap(({ missing }) => missing))] };
}
