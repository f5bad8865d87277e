import { createPicture, type Picture } from '@vfd-studio/protocol';
import type { PixelFont } from './pixel-font.ts';

// Unicode keeps U+FDD0 to U+FDEF for a program's own use, so these stand for no character of any text.

/** Stands for a character of a value that the font lacks. */
export const REPLACEMENT = '\ufdd0';
/** Stand for a number's padding and sign, at which no line breaks. */
export const HELD: Readonly<Record<string, string | undefined>> = { '\ufdd1': ' ', '\ufdd2': '-' };

export const holdTogether = (number: string): string =>
  number.replace(/^ *-*/, (start) => start.replaceAll(' ', '\ufdd1').replaceAll('-', '\ufdd2'));

/** Where `fillItem` puts what a text's values add to it. */
export const SHOWN = Symbol('shown');

export interface Shown {
  /** The filled text and the font that this was made for. A copy of the item may have others. */
  readonly text: string;
  readonly font?: string;
  /** The same, with the stand-ins above. */
  readonly marked: string;
  /** Whether one of its values is stale. */
  readonly isStale: boolean;
}

export function shownOf(item: object): Shown | undefined {
  const { text, font, [SHOWN]: shown } = item as { text?: string; font?: string; [SHOWN]?: Shown };
  return shown?.text === text && shown?.font === font ? shown : undefined;
}

/** What to typeset of a filled item. */
export const markedText = (item: { readonly text: string }): string => shownOf(item)?.marked ?? item.text;

const marks = new WeakMap<PixelFont, Picture>();

/** A hollow box in the font's cell. Its last column and row stay dark, to part it from its neighbours. */
function replacementMark(font: PixelFont): Picture {
  const known = marks.get(font);
  if (known) return known;
  const mark = createPicture(Math.max(1, (font.glyph('0') ?? font.glyph(' '))?.width ?? 6), font.height);
  const [right, bottom] = [Math.max(0, mark.width - 2), Math.max(0, mark.height - 2)];
  for (let y = 0; y <= bottom; y++) {
    for (let x = 0; x <= right; x++)
      if (x === 0 || y === 0 || x === right || y === bottom) mark.dots[y * mark.width + x] = 255;
  }
  marks.set(font, mark);
  return mark;
}

export const glyphOrMark = (font: PixelFont, character: string): Picture | undefined =>
  character === REPLACEMENT ? replacementMark(font) : font.glyph(character);
