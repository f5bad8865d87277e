import { findFont, type PixelFont } from '../fonts/fonts.ts';
import { textLines, typeset, type TextCell } from '../fonts/typeset.ts';
import type { Fonts } from '../model/schema.ts';
import { CLEAR, createRaster, DARK, LIT, type Raster } from '../raster/raster.ts';
import { fillRect } from '../raster/rect.ts';
import { elementBounds, fontCell } from './bounds.ts';
import type { ElementOf } from '../model/element-schema.ts';

export interface TextBoxLine {
  /** The line's text, in the forms that the font has. */
  readonly text: string;
  /** Where the text starts, in half-width cells of the normal size, from 0. */
  readonly column: number;
  /** In dots from the box's corner, at the size shown. */
  readonly cells: readonly TextCell[];
}

export interface TextBoxText {
  /** The lines that fit in the box. */
  readonly lines: readonly TextBoxLine[];
  /** Whether more than spaces was left out. */
  readonly overflows: boolean;
  /** The box's `lines` that would hold all of the text. */
  readonly linesNeeded: number;
  /** Characters that the font lacks. Each leaves a space. */
  readonly missing: readonly string[];
}

export const SCALES = { normal: { x: 1, y: 1 }, wide: { x: 2, y: 1 }, double: { x: 2, y: 2 } } as const;
const SHARE_OF_SLACK = { left: 0, centre: 0.5, right: 1 } as const;
const INKS = { ink: LIT, paper: CLEAR };

/** Japanese has no spaces, so a line may break between its characters, though not before a closing mark. */
const IDEOGRAPHIC = /[\u3000-\u30ff\u3400-\u9fff\uff01-\uff9f]/u;
const NEVER_FIRST = /[、。，．！？）」』ー々ゃゅょっャュョッ｡｣､ｰﾞﾟ]/u;

const isSpace = (cell: TextCell | undefined): boolean => cell?.character === ' ';
const widthOf = (cells: readonly TextCell[]): number => cells.reduce((sum, { width }) => sum + width, 0);

function mayBreakBefore(cells: readonly TextCell[], at: number): boolean {
  const [before, after] = [cells[at - 1]?.character ?? '', cells[at]?.character ?? ''];
  if (before === ' ' || after === ' ') return true;
  return !NEVER_FIRST.test(after) && (before === '-' || IDEOGRAPHIC.test(before + after));
}

/** Breaks between words, and inside a word that is longer than a line. Spaces at a break are dropped. */
function wrap(cells: readonly TextCell[], room: number): TextCell[][] {
  const lines: TextCell[][] = [];
  let start = 0;
  do {
    let end = start;
    for (let used = 0; (used += cells[end]?.width ?? Infinity) <= room;) end++;
    if (end < cells.length) {
      let at = end;
      while (at > start && !mayBreakBefore(cells, at)) at--;
      end = at > start ? at : Math.max(end, start + 1);
    }
    const line = cells.slice(start, end);
    if (end < cells.length) while (isSpace(line.at(-1))) line.pop();
    lines.push(line);
    start = end;
    while (isSpace(cells[start])) start++;
  } while (start < cells.length);
  return lines;
}

function layOut(box: ElementOf<'textBox'>, font: PixelFont, cellWidth: number): TextBoxText {
  const scale = SCALES[box.size];
  const room = box.columns * cellWidth;
  const typed = textLines(box.text).map((line) => typeset(line.join(''), font, INKS));
  const wrapped = typed.flatMap(({ cells }) => wrap(cells, room / scale.x));
  const height = font.height * scale.y;
  const lines = wrapped.slice(0, Math.floor(box.lines / scale.y)).map((line, row) => {
    const fitting = widthOf(line) * scale.x <= room ? line : [];
    const slack = room - widthOf(fitting) * scale.x;
    // 4-2-9: the cursor moves in half-width cells. Only a proportional font leaves part of one.
    const step = slack % cellWidth === 0 ? cellWidth : 1;
    const indent = Math.floor((slack * SHARE_OF_SLACK[box.align]) / step) * step;
    const cells = fitting.map(({ character, x, width }) => ({
      character,
      x: indent + (x - (fitting[0]?.x ?? 0)) * scale.x,
      y: row * height,
      width: width * scale.x,
      height,
    }));
    const text = cells.map(({ character }) => character).join('');
    return { text, column: Math.floor(indent / cellWidth), cells };
  });
  const hasInk = (line: readonly TextCell[]): boolean => !line.every(isSpace);
  return {
    lines,
    overflows: wrapped.some((line, row) => hasInk(line) && !lines[row]?.cells.length),
    linesNeeded: Math.max(1, wrapped.findLastIndex(hasInk) + 1) * scale.y,
    missing: [...new Set(typed.flatMap(({ missing }) => missing))],
  };
}

/** A box's text, wrapped and aligned. The module does neither, so a compiler sends these lines. */
export function textBoxLines(box: ElementOf<'textBox'>, fonts: Fonts): TextBoxText {
  const font = findFont(box.font, fonts);
  if (!font) return { lines: [], overflows: false, linesNeeded: 1, missing: [] };
  return layOut(box, font, Math.max(1, fontCell(box.font, fonts).width));
}

/** The text at its level on a dark box, whatever the box's style. */
export function drawTextBox(box: ElementOf<'textBox'>, fonts: Fonts): Raster {
  const { width, height } = elementBounds(box, fonts);
  const raster = createRaster(width, height, DARK);
  const font = findFont(box.font, fonts);
  if (!font) return raster;
  const scale = SCALES[box.size];
  for (const { character, x, y } of textBoxLines(box, fonts).lines.flatMap(({ cells }) => cells)) {
    const glyph = font.glyph(character);
    glyph?.dots.forEach((dot, i) => {
      if (!dot) return;
      const corner = { x: x + (i % glyph.width) * scale.x, y: y + Math.floor(i / glyph.width) * scale.y };
      fillRect(raster, { ...corner, width: scale.x, height: scale.y }, box.level);
    });
  }
  return raster;
}

/** Lines as they are typed, lit on dark, as wide as the longest. */
export function drawText(text: string, fontId: string, fonts: Fonts): Raster {
  const font = findFont(fontId, fonts);
  return font ? typeset(text, font, { ink: LIT, paper: DARK }).raster : createRaster(0, 0);
}
