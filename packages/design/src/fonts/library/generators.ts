import type { Font } from '../../model/font-schema.ts';
import type { Size } from '../../raster/raster.ts';
import { blankGlyph } from './drawn.ts';

/** A font that is not in a project yet. */
export type FontDesign = Omit<Font, 'id'>;

const draw = ({ width, height }: Size, lit: (x: number, y: number) => boolean): string[] =>
  Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => (lit(x, y) ? '#' : '.')).join(''),
  );

const BLOCKS = { right: '▏▎▍▌▋▊▉█', up: '▁▂▃▄▅▆▇█' } as const;

/** Unicode's eight block characters in a cell of any size. Five columns make five steps, which share their dots. */
export function barGraphFont(cell: Size, direction: keyof typeof BLOCKS): FontDesign {
  const { width, height } = cell;
  const glyphs: Font['glyphs'] = { ' ': blankGlyph(width, height) };
  Array.from(BLOCKS[direction]).forEach((block, step) => {
    const length = Math.max(1, Math.round(((step + 1) / 8) * (direction === 'up' ? height : width)));
    glyphs[block] = draw(cell, (x, y) => (direction === 'up' ? height - y <= length : x < length));
  });
  const name = direction === 'up' ? `Level bars ${width}×${height}` : `Progress bars ${width}×${height}`;
  return { name, width, height, baseline: height, glyphs };
}

/** Segments by their usual letters: a at the top, then clockwise, and g in the middle. */
const SEGMENTS = Object.entries({
  ...{ 0: 'abcdef', 1: 'bc', 2: 'abdeg', 3: 'abcdg', 4: 'bcfg', 5: 'acdfg', 6: 'acdefg', 7: 'abc' },
  ...{ 8: 'abcdefg', 9: 'abcdfg', '-': 'g', ' ': '', C: 'adef', F: 'aefg', '°': 'abfg' },
});

/** Seven-segment digits. The cell includes the gap to the next digit; the point and colon are narrower. */
export function bigDigitFont(
  cell: Size,
  stroke = Math.max(1, Math.round(Math.min(cell.width / 6, cell.height / 9))),
): FontDesign {
  const { height } = cell;
  const width = cell.width - Math.ceil(stroke * 0.6);
  const middle = Math.floor((height - stroke) / 2);
  const band = (at: number, from: number): boolean => at >= from && at < from + stroke;
  const inSegment = (segment: string, x: number, y: number): boolean => {
    const row = { a: 0, g: middle, d: height - stroke }[segment];
    if (row !== undefined) return band(y, row) && x < width;
    const upper = 'bf'.includes(segment);
    return (
      band(x, 'ef'.includes(segment) ? 0 : width - stroke) && (upper ? y < middle + stroke : y >= middle)
    );
  };
  const glyphs: Font['glyphs'] = {};
  for (const [character, segments] of SEGMENTS) {
    const lit = (x: number, y: number): boolean => Array.from(segments).some((one) => inSegment(one, x, y));
    const corner = (x: number, y: number): boolean =>
      !(lit(x - 1, y) && lit(x + 1, y)) && !(lit(x, y - 1) && lit(x, y + 1));
    const inside = (x: number, y: number): boolean => x >= 0 && y >= 0 && y < height && lit(x, y);
    const rounded = (x: number, y: number): boolean =>
      stroke > 2 &&
      (corner(x, y) || ((x === 0 || x === width - 1) && !(inside(x, y - 1) && inside(x, y + 1))));
    glyphs[character] = draw(cell, (x, y) => lit(x, y) && !rounded(x, y));
  }
  const narrow = { width: stroke + cell.width - width, height };
  const upperDot = Math.floor(middle / 2);
  glyphs['.'] = draw(narrow, (x, y) => x < stroke && band(y, height - stroke));
  glyphs[':'] = draw(narrow, (x, y) => x < stroke && (band(y, upperDot) || band(height - 1 - y, upperDot)));
  return { name: `Big digits ${cell.width}×${height}`, height, baseline: height, glyphs };
}

const TILE = { width: 5, height: 8 };
const TILES: Record<string, (x: number, y: number) => boolean> = {
  '█': () => true,
  '▀': (_, y) => y < 2,
  '▄': (_, y) => y > 5,
  '═': (_, y) => y < 2 || y > 5,
  '▪': (x, y) => x > 0 && x < 4 && y > 2 && y < 6,
};
const TILED_DIGITS: Record<string, readonly [top: string, bottom: string]> = {
  0: ['█▀█', '█▄█'],
  1: ['▀█ ', '▄█▄'],
  2: ['══█', '█▄▄'],
  3: ['▀═█', '▄▄█'],
  4: ['█▄█', '  █'],
  5: ['█══', '▄▄█'],
  6: ['█══', '█▄█'],
  7: ['▀▀█', '  █'],
  8: ['█═█', '█▄█'],
  9: ['█═█', '▄▄█'],
  '-': ['▄▄', '  '],
  ':': ['▪', '▪'],
  '.': [' ', '▄'],
  ' ': ['   ', '   '],
};

/** The five 5×8 tiles that the two-line digits are made of, which leave three of eight user characters free. */
export function bigDigitTiles(): FontDesign {
  const tiles = Object.entries(TILES).map(([tile, lit]) => [tile, draw(TILE, lit)] as const);
  return {
    name: 'Big digit tiles 5×8',
    ...TILE,
    baseline: 8,
    glyphs: { ' ': blankGlyph(5, 8), ...Object.fromEntries(tiles) },
  };
}

/** Digits three cells wide and two high, for character displays: all of them together use five different cells. */
export function tiledDigitFont(): FontDesign {
  const tiles = bigDigitTiles().glyphs;
  const band = (line: string): string[] =>
    Array.from({ length: TILE.height }, (_, y) =>
      Array.from(`${line} `, (tile) => tiles[tile]?.[y]).join(''),
    );
  const glyphs = Object.entries(TILED_DIGITS).map(([digit, lines]) => [digit, lines.flatMap(band)] as const);
  return { name: 'Two-line digits', height: 16, baseline: 16, glyphs: Object.fromEntries(glyphs) };
}
