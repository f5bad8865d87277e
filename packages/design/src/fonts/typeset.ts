import { splitCharacters, type Picture } from '@vfd-studio/protocol';
import { MAX_CANVAS } from '../project/schema.ts';
import { CLEAR, createRaster, DARK, LIT, setInk, type Raster } from '../raster/raster.ts';
import type { PixelFont } from './fonts.ts';

export interface Typeset {
  readonly raster: Raster;
  /** Characters that the font lacks. Each leaves a space. */
  readonly missing: readonly string[];
}

/** Lines of characters. A tab is a space. */
export function textLines(text: string): string[][] {
  return text.split(/\r\n|\r|\n/).map((line) => splitCharacters(line.replaceAll('\t', ' ')));
}

function drawGlyph(raster: Raster, glyph: Picture, left: number, top: number, reverse: boolean): void {
  const [ink, paper] = reverse ? [DARK, LIT] : [LIT, CLEAR];
  glyph.dots.forEach((dot, i) =>
    setInk(raster, left + (i % glyph.width), top + Math.floor(i / glyph.width), dot ? ink : paper),
  );
}

/** Lit dots on a transparent ground, or dark on lit cells if `reverse`. */
export function typeset(text: string, font: PixelFont, reverse: boolean): Typeset {
  const missing = new Set<string>();
  const lines = textLines(text).map((line) =>
    line.flatMap((character) => {
      const glyph = font.glyph(character);
      if (!glyph) missing.add(character);
      return glyph ?? font.glyph(' ') ?? [];
    }),
  );
  const widths = lines.map((line) => line.reduce((sum, glyph) => sum + glyph.width, 0));
  const raster = createRaster(
    Math.min(Math.max(...widths), 2 * MAX_CANVAS.width),
    Math.min(lines.length * font.height, 2 * MAX_CANVAS.height),
  );
  lines.forEach((line, row) => {
    let left = 0;
    for (const glyph of line) {
      drawGlyph(raster, glyph, left, row * font.height, reverse);
      left += glyph.width;
    }
  });
  return { raster, missing: [...missing] };
}
