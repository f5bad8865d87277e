import { splitCharacters, type Picture } from '@vfd-studio/protocol';
import { MAX_CANVAS } from '../model/schema.ts';
import { createRaster, setInk, type Raster, type Rect } from '../raster/raster.ts';
import type { PixelFont } from './fonts.ts';
import { narrowForms } from './narrow-forms.ts';

/** One character's place in the typeset text. */
export interface TextCell extends Rect {
  readonly character: string;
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

export function typeset(text: string, font: PixelFont, { ink, paper }: TextInks): Typeset {
  const missing = new Set<string>();
  const cells: (TextCell & { glyph: Picture })[] = [];
  const lines = textLines(text);
  let width = 0;
  lines.forEach((line, row) => {
    let x = 0;
    for (const character of line.flatMap((typed) => spell(typed, font))) {
      if (!font.glyph(character)) missing.add(character);
      const glyph = font.glyph(character) ?? font.glyph(' ');
      if (!glyph) continue;
      cells.push({ character, glyph, x, y: row * font.height, width: glyph.width, height: glyph.height });
      x += glyph.width;
    }
    width = Math.max(width, x);
  });
  // A layer starts at most a canvas off the edge, so nothing beyond two canvases can show.
  const raster = createRaster(
    Math.min(width, 2 * MAX_CANVAS.width),
    Math.min(lines.length * font.height, 2 * MAX_CANVAS.height),
  );
  for (const { glyph, x, y } of cells) {
    glyph.dots.forEach((dot, i) =>
      setInk(raster, x + (i % glyph.width), y + Math.floor(i / glyph.width), dot ? ink : paper),
    );
  }
  return { raster, cells, missing: [...missing] };
}
