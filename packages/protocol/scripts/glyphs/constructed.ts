// The signs that none of the typefaces has, built from straight strokes. Units as in outlines.ts.
import type { Glyph, Polygon } from '../../src/glyphs/outline/outlines.ts';

const STROKE = 0.075;
const CAPITAL_HEIGHT = 0.78;
const NUMERALS = 'ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩ';

/** Clockwise, as TrueType draws ink. */
function bar(left: number, bottom: number, width: number, height: number, lean = 0): Polygon {
  const top = bottom + height;
  return [
    [left, bottom],
    [left + lean, top],
    [left + lean + width, top],
    [left + width, bottom],
  ];
}

function romanNumeral(letters: string): Glyph {
  const gap = 0.11;
  const spread = letters.length > 3 ? 0.3 : 0.42;
  const outline: Polygon[] = [];
  let x = 0;
  const stroke = (foot: number, lean: number): number =>
    outline.push(bar(x + foot, -0.02, STROKE, CAPITAL_HEIGHT + 0.02, lean));
  for (const letter of letters) {
    if (letter === 'I') stroke(0, 0);
    else {
      const foot = letter === 'V' ? spread / 2 : 0;
      stroke(foot, spread - foot);
      stroke(spread - foot, foot - spread);
      x += spread;
    }
    x += STROKE + gap;
  }
  return { outline, advance: x - gap };
}

export function constructedGlyph(character: string): Glyph | undefined {
  if (NUMERALS.includes(character)) return romanNumeral(character.normalize('NFKC'));
  if (character === '‾') return { outline: [bar(0, 0.875 - STROKE, 0.5, STROKE)], advance: 0.5 };
  if (character !== '≒') return undefined;
  const lines = [0.24, 0.46].map((y) => bar(0.12, y, 0.76, STROKE));
  return { outline: [...lines, bar(0.2, 0.62, 0.125, 0.125), bar(0.68, 0.03, 0.125, 0.125)], advance: 1 };
}
