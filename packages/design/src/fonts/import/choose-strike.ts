import { msg } from '@vfd-studio/protocol';
import { listCharacters } from './characters.ts';
import { checkFontDots } from './limits.ts';
import { rasterise } from './rasterise.ts';
import { showsNothing, type DotGlyph, type DotSource, type OutlineSource, type Strike } from './source.ts';

interface Cell {
  readonly width?: number;
  readonly height: number;
}

/** Enough characters to judge a strike by. */
const SAMPLE = 100;

const heightOf = ({ ascent, descent }: Strike): number => ascent + descent;

export const strikeHeights = ({ strikes = [] }: OutlineSource): string =>
  [...new Set(strikes.map(heightOf))].sort((a, b) => a - b).join(', ');

const hasOutline = (source: OutlineSource, character: string): boolean =>
  Boolean(source.glyph(character)?.outline.some((polygon) => polygon.length > 2));

/** The strike of the cell's size. Failing that, and without outlines, the largest that fits, or else the smallest. */
function chooseStrike(
  source: OutlineSource,
  wanted: readonly string[],
  cell: Cell,
  drawable: boolean,
): Strike | undefined {
  const sample = wanted.filter((_, n) => n % Math.ceil(wanted.length / SAMPLE) === 0);
  const usable = (source.strikes ?? [])
    .map((strike) => ({ strike, advances: sample.flatMap((one) => strike.glyph(one)?.advance ?? []) }))
    .filter(({ strike, advances }) => advances.length > 0 && !(drawable && strike.grey))
    .sort((a, b) => heightOf(b.strike) - heightOf(a.strike) || Number(a.strike.grey) - Number(b.strike.grey));
  const narrow = usable
    .filter(
      ({ advances }) =>
        (advances.sort((a, b) => a - b)[advances.length >> 1] ?? 0) <= (cell.width ?? Infinity),
    )
    .map(({ strike }) => strike);
  const exact =
    narrow.find((strike) => heightOf(strike) === cell.height) ??
    narrow.find(({ dotsPerEm }) => dotsPerEm === cell.height);
  if (exact || drawable) return exact;
  return narrow.find((strike) => heightOf(strike) < cell.height) ?? usable.at(-1)?.strike;
}

/** The font's own bitmaps for the cell. A character that they lack is drawn from its outline, at their size. */
export function fromStrike(
  source: OutlineSource,
  wanted: readonly string[],
  cell: Cell,
  threshold: number,
): (DotSource & { readonly drawable: boolean }) | undefined {
  if (!source.strikes?.length) return undefined;
  const drawable = wanted.some((character) => hasOutline(source, character));
  const strike = chooseStrike(source, wanted, cell, drawable);
  if (!strike) return undefined;
  const glyphs = new Map<string, DotGlyph>();
  let dots = 0;
  for (const character of wanted) {
    const glyph = strike.glyph(character);
    if (!glyph) continue;
    // Glyphs may share their bytes, so a short file can describe any number of dots.
    checkFontDots(wanted.length, (dots += glyph.rows.length * (glyph.rows[0]?.length || 1)));
    glyphs.set(character, glyph);
  }
  const lacking = wanted.filter((character) => !glyphs.has(character));
  const drawn = lacking.filter((character) => hasOutline(source, character));
  const rest = rasterise(source, [...drawn, ...lacking.filter(showsNothing)], cell, threshold, strike);
  const notes = [
    heightOf(strike) === cell.height
      ? msg`The font's own bitmaps of ${cell.height} dots were taken. It has these heights: ${strikeHeights(source)}.`
      : msg`The font's nearest bitmaps were taken, of ${heightOf(strike)} dots. It has these heights: ${strikeHeights(source)}.`,
  ];
  if (strike.grey) notes.push(msg`The bitmaps are grey: dots of half brightness or more were lit.`);
  if (drawn.length > 0)
    notes.push(msg`Drawn from outlines, because the bitmaps lack them: ${listCharacters(drawn)}`);
  return { ...rest, glyphs: new Map([...glyphs, ...rest.glyphs]), notes, drawable };
}
