import type { Picture } from '../picture.ts';

/** Glyphs with the cell, advance and position of a ROM font, whose own dot patterns are not published. @internal */
export interface StandInFont {
  readonly id: string;
  readonly label: string;
  readonly height: number;
  /** Rows from the top of the cell down to the line that capitals stand on. */
  readonly baseline: number;
  /** The whole cell of one character, so its width is the advance. */
  glyph(character: string): Picture | undefined;
}
