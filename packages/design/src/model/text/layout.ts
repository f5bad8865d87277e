import { getModule } from '@vfd-studio/protocol';
import { createRaster, DARK, LIT, type Point, type Raster, type Size } from '../../raster/raster.ts';
import { MAX_CANVAS } from '../schema-parts.ts';
import { fontCell, type PixelFont } from './pixel-font.ts';
import { markedText } from './shown-text.ts';
import { textFont, type OwnGlyphs } from './text-font.ts';
import { spellLine, textLines, typeset, type TextCell } from './typeset.ts';

export const ALIGNMENTS = ['left', 'centre', 'right'] as const;
export const TEXT_SIZES = ['normal', 'wide', 'double'] as const;
export const OVERFLOWS = ['cut', 'shrink', 'scroll'] as const;
export const SCALES = { normal: { x: 1, y: 1 }, wide: { x: 2, y: 1 }, double: { x: 2, y: 2 } } as const;

/** What decides where a text's characters stand. */
export interface TextSetting {
  readonly text: string;
  readonly font: string;
  readonly box?: { readonly columns: number; readonly lines: number };
  readonly align: (typeof ALIGNMENTS)[number];
  readonly size: (typeof TEXT_SIZES)[number];
  readonly overflow?: (typeof OVERFLOWS)[number];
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
  /** How many dots show each dot of a glyph. */
  readonly scale: Point;
  /** How it was brought into a box that it would overflow. No module does either, so it then goes as pixels. */
  readonly fitting?: 'shrink' | 'scroll';
  /** The whole line of a text that scrolls. `lines` then holds its beginning. */
  readonly strip?: readonly TextCell[];
}

const SHARE_OF_SLACK = { left: 0, centre: 0.5, right: 1 } as const;
/** Japanese has no spaces, so a line may break between its characters, though not before a closing mark. */
export const IDEOGRAPHIC = /[\u3000-\u30ff\u3400-\u9fff\uff01-\uff9f]/u;
export const NEVER_FIRST = /[、。，．！？）」』ー々ゃゅょっャュョッ｡｣､ｰﾞﾟ]/u;

const isSpace = (cell: TextCell | undefined): boolean => cell?.character === ' ' && !cell.isHeld;
const hasInk = (line: readonly TextCell[]): boolean => line.some(({ character }) => character !== ' ');
const widthOf = (cells: readonly TextCell[]): number => cells.reduce((sum, { width }) => sum + width, 0);

function mayBreakBefore(cells: readonly TextCell[], at: number): boolean {
  const [before, after] = [cells[at - 1]?.character ?? '', cells[at]?.character ?? ''];
  if (cells[at - 1]?.isHeld) return false;
  if (before === ' ' || isSpace(cells[at])) return true;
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

/** A font at a size. */
interface Face {
  readonly font: PixelFont | undefined;
  readonly cell: Size;
  readonly size: TextSetting['size'];
}

/** `box` is in dots. */
function layOut(
  text: string,
  align: TextSetting['align'],
  box: Size | undefined,
  { font, cell, size }: Face,
): TextLayout {
  const scale = SCALES[size];
  const [cellWidth, height] = [Math.max(1, cell.width), cell.height * scale.y];
  const typed = font ? textLines(text).map((line) => spellLine(line, font)) : [];
  const room = box ? box.width : Math.max(0, ...typed.map(({ cells }) => widthOf(cells) * scale.x));
  const wrapped = typed.flatMap(({ cells }) => (box ? wrap(cells, room / scale.x) : [cells]));
  const lines = wrapped.slice(0, box && Math.floor(box.height / height)).map((line, row) => {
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
    height: Math.min(box ? box.height : lines.length * height, 2 * MAX_CANVAS.height),
    lines,
    overflows: wrapped.some((line, row) => hasInk(line) && !lines[row]?.cells.length),
    linesNeeded: Math.max(1, wrapped.findLastIndex(hasInk) + 1) * scale.y,
    missing: [...new Set(typed.flatMap(({ missing }) => missing))],
    scale,
  };
}

/** The built-in fonts that a text shrinks through. */
const SMALLER_FONTS = ['12x24', '8x16', '6x8', 'mini'];

/** The cell of a character module. */
export const glassCell = ({ module }: OwnGlyphs): Size | undefined =>
  module ? getModule(module).spec.glass.cell : undefined;

/** What a text can shrink to, largest first: its font at the normal size, and then each font with a smaller cell. */
export function smallerFaces({ font, size }: TextSetting, own: OwnGlyphs): Face[] {
  if (glassCell(own)) return [];
  const face = (id: string): Face => ({
    font: textFont(id, own),
    cell: fontCell(id, own.fonts),
    size: 'normal',
  });
  const { width, height } = fontCell(font, own.fonts);
  const smaller = SMALLER_FONTS.map(face).filter(
    ({ cell }) => cell.width <= width && cell.height <= height && cell.width + cell.height < width + height,
  );
  return size === 'normal' ? smaller : [face(font), ...smaller];
}

function layOutFitted(setting: TextSetting, font: PixelFont | undefined, own: OwnGlyphs): TextLayout {
  const { align, size, overflow } = setting;
  const [text, cell] = [markedText(setting), fontCell(setting.font, own.fonts)];
  const box = setting.box && {
    width: setting.box.columns * Math.max(1, cell.width),
    height: setting.box.lines * cell.height,
  };
  const face = { font, cell, size };
  let layout = layOut(text, align, box, face);
  if (!box || !layout.overflows) return layout;
  const { missing, linesNeeded } = layout;
  if (overflow === 'shrink') {
    for (const smaller of smallerFaces(setting, own)) {
      const shrunk = layOut(text, align, box, smaller);
      // A font that would lose a character is passed over.
      if (shrunk.missing.some((one) => !missing.includes(one))) continue;
      layout = { ...shrunk, linesNeeded, fitting: 'shrink' };
      if (!layout.overflows) break;
    }
  } else if (overflow === 'scroll' && cell.height * layout.scale.y <= box.height) {
    const line = text.trimEnd().replace(/\r\n|\r|\n/g, ' ');
    const strip = layOut(line, 'left', undefined, face).lines[0]?.cells ?? [];
    if (widthOf(strip) <= box.width) return { ...layOut(line, align, box, face), linesNeeded };
    const cells = strip.filter(({ x, width }) => x + width <= box.width);
    const lines = [{ text: cells.map(({ character }) => character).join(''), column: 0, cells }];
    return { ...layout, lines, overflows: false, fitting: 'scroll', strip };
  }
  return layout;
}

const layouts = new WeakMap<
  TextSetting,
  { font: PixelFont | undefined; module: OwnGlyphs['module']; layout: TextLayout }
>();

/** A text, wrapped and aligned. No module does either, so drivers send these lines. An unknown font gives none. */
export function layOutText(setting: TextSetting, own: OwnGlyphs): TextLayout {
  const { module } = own;
  const font = textFont(setting.font, own);
  const known = layouts.get(setting);
  if (known && known.font === font && known.module === module) return known.layout;
  const layout = layOutFitted(setting, font, own);
  layouts.set(setting, { font, module, layout });
  return layout;
}

/** Lines as they are typed, lit on dark, as wide as the longest. */
export function drawLines(text: string, fontId: string, own: OwnGlyphs): Raster {
  const font = textFont(fontId, own);
  return font ? typeset(text, font, { ink: LIT, paper: DARK }).raster : createRaster(0, 0);
}
