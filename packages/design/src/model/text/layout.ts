import { createRaster, DARK, LIT, type Raster, type Size } from '../../raster/raster.ts';
import { MAX_CANVAS } from '../schema-parts.ts';
import { fontCell, type PixelFont } from './pixel-font.ts';
import { textFont, type OwnGlyphs } from './text-font.ts';
import { spellLine, textLines, typeset, type TextCell } from './typeset.ts';

export const ALIGNMENTS = ['left', 'centre', 'right'] as const;
export const TEXT_SIZES = ['normal', 'wide', 'double'] as const;
export const SCALES = { normal: { x: 1, y: 1 }, wide: { x: 2, y: 1 }, double: { x: 2, y: 2 } } as const;

/** What decides where a text's characters stand. */
export interface TextSetting {
  readonly text: string;
  readonly font: string;
  readonly box?: { readonly columns: number; readonly lines: number };
  readonly align: (typeof ALIGNMENTS)[number];
  readonly size: (typeof TEXT_SIZES)[number];
}

export interface TextLine {
  /** As the font spells it. */
  readonly text: string;
  /** Where the text starts, in half-width cells of the normal size, from 0. */
  readonly column: number;
  /** In dots from the text's corner, at the size shown. */
  readonly cells: readonly TextCell[];
}

export interface TextLayout extends Size {
  /** Those that fit. */
  readonly lines: readonly TextLine[];
  /** Whether more than spaces was left out. */
  readonly overflows: boolean;
  /** The box's `lines` that would hold all of the text. */
  readonly linesNeeded: number;
  /** Characters that the font lacks. Each leaves a space. */
  readonly missing: readonly string[];
}

const SHARE_OF_SLACK = { left: 0, centre: 0.5, right: 1 } as const;
/** Japanese has no spaces, so a line may break between its characters, though not before a closing mark. */
const IDEOGRAPHIC = /[\u3000-\u30ff\u3400-\u9fff\uff01-\uff9f]/u;
const NEVER_FIRST = /[、。，．！？）」』ー々ゃゅょっャュョッ｡｣､ｰﾞﾟ]/u;

const isSpace = (cell: TextCell | undefined): boolean => cell?.character === ' ';
const hasInk = (line: readonly TextCell[]): boolean => !line.every(isSpace);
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

function layOut(
  { text, box, align, size }: TextSetting,
  font: PixelFont | undefined,
  cell: Size,
): TextLayout {
  const scale = SCALES[size];
  const [cellWidth, height] = [Math.max(1, cell.width), cell.height * scale.y];
  const typed = font ? textLines(text).map((line) => spellLine(line, font)) : [];
  const room = box
    ? box.columns * cellWidth
    : Math.max(0, ...typed.map(({ cells }) => widthOf(cells) * scale.x));
  const wrapped = typed.flatMap(({ cells }) => (box ? wrap(cells, room / scale.x) : [cells]));
  const lines = wrapped.slice(0, box && Math.floor(box.lines / scale.y)).map((line, row) => {
    const fitting = widthOf(line) * scale.x <= room ? line : [];
    const slack = room - widthOf(fitting) * scale.x;
    // A module's cursor moves in half-width cells. Only a proportional font leaves part of one.
    const step = slack % cellWidth === 0 ? cellWidth : 1;
    const indent = Math.floor((slack * SHARE_OF_SLACK[align]) / step) * step;
    const cells = fitting.map((one) => ({
      ...one,
      x: indent + (one.x - (fitting[0]?.x ?? 0)) * scale.x,
      y: row * height,
      width: one.width * scale.x,
      height,
    }));
    return {
      text: cells.map(({ character }) => character).join(''),
      column: Math.floor(indent / cellWidth),
      cells,
    };
  });
  return {
    // An item starts at most a canvas off the edge, so nothing beyond two canvases can show.
    width: Math.min(room, 2 * MAX_CANVAS.width),
    height: Math.min(box ? box.lines * cell.height : lines.length * height, 2 * MAX_CANVAS.height),
    lines,
    overflows: wrapped.some((line, row) => hasInk(line) && !lines[row]?.cells.length),
    linesNeeded: Math.max(1, wrapped.findLastIndex(hasInk) + 1) * scale.y,
    missing: [...new Set(typed.flatMap(({ missing }) => missing))],
  };
}

const layouts = new WeakMap<TextSetting, { font: PixelFont | undefined; layout: TextLayout }>();

/** A text, wrapped and aligned. No module does either, so drivers send these lines. An unknown font gives none. */
export function layOutText(setting: TextSetting, own: OwnGlyphs): TextLayout {
  const font = textFont(setting.font, own);
  const known = layouts.get(setting);
  if (known && known.font === font) return known.layout;
  const layout = layOut(setting, font, fontCell(setting.font, own.fonts));
  layouts.set(setting, { font, layout });
  return layout;
}

/** Lines as they are typed, lit on dark, as wide as the longest. */
export function drawLines(text: string, fontId: string, own: OwnGlyphs): Raster {
  const font = textFont(fontId, own);
  return font ? typeset(text, font, { ink: LIT, paper: DARK }).raster : createRaster(0, 0);
}
