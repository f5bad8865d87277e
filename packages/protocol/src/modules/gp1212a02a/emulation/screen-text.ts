import { WINDOW_BYTES } from '../spec.ts';
import type { Glyph } from './glyphs.ts';
import { reversed, show, showWhole, viewOf } from './memory.ts';
import type { Area, PlacedCharacter, Ram, Style } from './state.ts';

/** Some text and the dots that it spans. */
export interface Phrase {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly text: string;
  readonly spaceWidth: number;
}

const keyOf = ({ x, y }: { x: number; y: number }): number => y * 0x1000 + x;

/** Draws a character in the display window, and notes it so that the screen can be read as text. */
export function showCharacter(
  ram: Ram,
  at: { x: number; y: number },
  glyph: Glyph,
  style: Style,
  spaceWidth: number,
): void {
  const { x, y } = at;
  const { width, rows, text, columns } = glyph;
  const shown = columns && style === 'normal' && showWhole(ram, x, y, rows, columns);
  if (!shown) show(ram, { x, y, width, rows }, glyph.byteAt, style);
  ram.standIns.window ||= glyph.standIn;
  const image = style === 'reverse' ? { width, rows, byteAt: reversed(glyph.byteAt) } : glyph;
  // A blank is noted too, since to delete an entry and add it again makes the map rebuild itself.
  ram.characters.set(keyOf(at), { x, y, image, text, spaceWidth });
}

/** Follows the characters of `area` as its dots move up. Those that leave it are forgotten. */
export function raiseCharacters({ characters }: Ram, area: Area, dots: number): void {
  const inside = [...characters.values()].filter(
    ({ x, y }) => x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.rows * 8,
  );
  for (const character of inside) characters.delete(keyOf(character));
  for (const { x, y, image, text, spaceWidth } of inside) {
    const raised = { x, y: y - dots, image, text, spaceWidth };
    if (raised.y >= area.y) characters.set(keyOf(raised), raised);
  }
}

const WHOLE_WINDOW = new Uint8Array(WINDOW_BYTES).fill(0xff);

function isVisible(character: PlacedCharacter, window: Uint8Array): boolean {
  const { width, rows, byteAt } = character.image;
  const shown = viewOf(window, character);
  const onScreen = viewOf(WHOLE_WINDOW, character);
  let litDots = 0;
  for (let x = 0; x < width; x++) {
    for (let row = 0; row < rows; row++) {
      if (shown(x, row) !== (byteAt(x, row) & onScreen(x, row))) return false;
      litDots |= shown(x, row);
    }
  }
  return litDots !== 0;
}

/** The characters whose dots `window` still shows. */
export function visibleCharacters({ characters }: Ram, window: Uint8Array): Phrase[] {
  return [...characters.values()]
    .filter((character) => character.text.trim() !== '' && isVisible(character, window))
    .map((character) => ({ ...character, width: character.image.width }));
}

/** Phrases with the same top make a line, and the gaps between them become spaces. */
export function linesOf(phrases: readonly Phrase[]): string[] {
  const lines: string[] = [];
  let last: Phrase | undefined;
  for (const phrase of phrases.toSorted((a, b) => a.y - b.y || a.x - b.x)) {
    if (last?.y === phrase.y) {
      const spaces = Math.round((phrase.x - last.x - last.width) / phrase.spaceWidth);
      lines.push(`${lines.pop() ?? ''}${' '.repeat(Math.max(0, spaces))}${phrase.text}`);
    } else {
      lines.push(phrase.text);
    }
    last = phrase;
  }
  return lines;
}
