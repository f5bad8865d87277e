import { msg, VfdError, type Message, type outlines, type Words } from '@vfd-studio/protocol';
import { z } from 'zod';
import { MAX_GLYPH } from '../../model/font-schema.ts';
import type { FontDesign } from '../library/generators.ts';

/** Rows of `#` and `.`, whose corner is `left` dots right of the pen and `top` dots above the baseline. */
export interface DotGlyph {
  readonly advance: number;
  readonly left: number;
  readonly top: number;
  readonly rows: readonly string[];
}

export interface DotSource {
  readonly format: Words;
  readonly name?: string;
  readonly ascent: number;
  readonly descent: number;
  readonly glyphs: ReadonlyMap<string, DotGlyph>;
  /** What the reader dropped, changed or guessed. */
  readonly notes?: readonly Message[];
}

/** The bitmaps that an OpenType font holds for one size. */
export interface Strike {
  readonly dotsPerEm: number;
  readonly ascent: number;
  readonly descent: number;
  /** Whether it has several bits a dot, of which the highest is taken. */
  readonly grey: boolean;
  glyph(character: string): DotGlyph | undefined;
}

export interface OutlineSource {
  readonly format: Words;
  readonly name?: string;
  readonly unitsPerEm: number;
  readonly characters: ReadonlySet<string>;
  readonly strikes?: readonly Strike[];
  readonly notes?: readonly Message[];
  glyph(character: string): outlines.Glyph | undefined;
}

export type FontSource = DotSource | OutlineSource;

const width = z.int().min(1).max(MAX_GLYPH.width);
const height = z.int().min(1).max(MAX_GLYPH.height);

export const fontRequestSchema = z.strictObject({
  /** Without it, all that the source has. */
  characters: z.string().max(200_000).optional(),
  /** The characters that outlines are scaled to fit, if not those taken. Without `characters`, all of the source's. */
  sizedBy: z.strictObject({ characters: z.string().max(200_000).optional() }).optional(),
  /** The cell of a fixed font. Without it each glyph keeps its own advance. */
  width: width.optional(),
  /** Without it a font of dots keeps its own height. */
  height: height.optional(),
  /** The percentage of a dot that an outline must cover to light it. */
  threshold: z.number().min(1).max(99).optional(),
  /** What the codes of a font of dots mean, such as `cp1251`. It outranks the font's own word. */
  charset: z.string().min(1).max(40).optional(),
  /** A glyph sheet's cell, and the characters in its cells in reading order. */
  sheet: z.strictObject({ width, height, characters: z.string().max(200_000) }).optional(),
});

export type FontRequest = z.output<typeof fontRequestSchema>;

/** Is told how much of the drawing of outlines is done, from 0 to 1. */
export type FontProgress = (part: number) => void;

export interface ImportedFont {
  readonly font: FontDesign;
  readonly format: Words;
  /** Whether it was drawn from outlines, so that the threshold matters. */
  readonly scalable: boolean;
  /** How many characters the source has. */
  readonly available: number;
  readonly missing: readonly string[];
  /** Characters that lost dots at the edge of the cell. */
  readonly cropped: readonly string[];
  /** What else was dropped, changed or guessed. */
  readonly notes: readonly Message[];
}

export function damagedFont(name: string, format: string, detail: Words): VfdError {
  return new VfdError(
    'input',
    msg`${name} cannot be read as ${format}: ${detail}.`,
    msg`Export or download the font again.`,
  );
}

export const isCharacterCode = (code: number): boolean =>
  Number.isInteger(code) && code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);

/** Spaces, joiners and the empty Braille cell, whose glyphs are rightly blank. */
export const showsNothing = (character: string): boolean =>
  /^[\p{Z}\p{Cc}\p{Cf}\p{Default_Ignorable_Code_Point}\u2800]/u.test(character);

const [LIT, DARK] = ['#'.charCodeAt(0), '.'.charCodeAt(0)];

/** Each row is made in one piece: a string that grows by `+` keeps all its parts. */
export function rowsOf(width: number, height: number, lit: (x: number, y: number) => boolean): string[] {
  const codes = new Array<number>(width).fill(DARK);
  const rows: string[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) codes[x] = lit(x, y) ? LIT : DARK;
    rows.push(String.fromCharCode(...codes));
  }
  return rows;
}

export const hasDots = (rows: readonly string[]): boolean => rows.some((row) => row.includes('#'));

export const dotsOfBits = (bits: string): string => bits.replaceAll('0', '.').replaceAll('1', '#');
