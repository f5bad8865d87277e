import { msg } from '@vfd-studio/protocol';
import { z } from 'zod';
import { CLEAR, createRaster, DARK, LIT, type Raster } from '../../raster/raster.ts';
import { clamp, fillRect } from '../../raster/rect.ts';
import { id, text } from '../schema-parts.ts';
import {
  ALIGNMENTS,
  layOutText,
  OVERFLOWS,
  smallerFaces,
  TEXT_SIZES,
  type TextLayout,
} from '../text/layout.ts';
import { fontCell } from '../text/pixel-font.ts';
import { shiftAt, textPace, untilShiftMs } from '../text/text-scroll.ts';
import {
  greyFaults,
  itemFields,
  ownRect,
  style,
  type ItemFault,
  type ItemKind,
  type Surroundings,
} from './kind.ts';

const MOST = { columns: 256, lines: 64 };

const schema = z.strictObject({
  kind: z.literal('text'),
  ...itemFields,
  text,
  font: id,
  /** The room in which it wraps, in half-width cells of the font. Absent: it is as large as what was typed. */
  box: z
    .strictObject({ columns: z.int().min(1).max(MOST.columns), lines: z.int().min(1).max(MOST.lines) })
    .optional(),
  /** What becomes of a text that outgrows its box. Absent: it is cut. */
  overflow: z.enum(OVERFLOWS).optional(),
  align: z.enum(ALIGNMENTS).default('left'),
  size: z.enum(TEXT_SIZES).default('normal'),
  style,
  /** From 1, the darkest grey, to 4, lit. */
  level: z.int().min(1).max(LIT).default(LIT),
  /** Whether its box, or else each of its cells, hides what lies under it. Reversed text always does. */
  opaque: z.boolean().default(false),
  /** The module's own cursor. `character` counts those that show, from 1; past the last it stands after the text. */
  cursor: z
    .strictObject({ character: z.int().min(1).max(10_001), style: z.enum(['underline', 'blink', 'both']) })
    .optional(),
});

export type TextItem = z.output<typeof schema>;

function paint(item: TextItem, layout: TextLayout, showsGlyphs: boolean, shift = 0): Raster {
  const isReverse = item.style === 'reverse';
  const paper = isReverse ? item.level : item.opaque ? DARK : CLEAR;
  const raster = createRaster(layout.width, layout.height, item.box ? paper : CLEAR);
  const { scale } = layout;
  for (const placed of layout.strip ?? layout.lines.flatMap(({ cells }) => cells)) {
    const cell = { ...placed, x: placed.x - shift };
    if (cell.x + cell.width <= 0 || cell.x >= raster.width) continue;
    fillRect(raster, cell, paper);
    if (!showsGlyphs) continue;
    const { width, dots } = cell.glyph;
    dots.forEach((dot, at) => {
      if (!dot) return;
      const [x, y] = [cell.x + (at % width) * scale.x, cell.y + Math.floor(at / width) * scale.y];
      fillRect(raster, { x, y, width: scale.x, height: scale.y }, isReverse ? DARK : item.level);
    });
  }
  return raster;
}

/** A layout belongs to one item in one font, so its dots never change. */
const painted = new WeakMap<TextLayout, Raster>();

function shrinkFaults(item: TextItem, around: Surroundings): ItemFault<TextItem>[] {
  if (!item.box || item.overflow !== 'shrink' || smallerFaces(item, around).length > 0) return [];
  const message = msg`"${item.name}" cannot shrink: the ${around.spec.model} has no smaller font for it.`;
  const remedy = msg`Let it scroll, or cut it.`;
  const fix = { label: msg`Let it scroll`, change: { overflow: 'scroll' } } as const;
  return [{ code: 'no-smaller-font', severity: 'error', message, remedy, fix }];
}

export const textKind = {
  schema,
  label: msg`Text`,
  tool: { shortcut: 'T', hint: msg`Click to type, or drag a box in which the text wraps.` },
  firstValues: ({ font }) => ({ font, text: 'Text' }),
  fitsInPicture: true,
  bounds: (item, around) => ownRect({ ...layOutText(item, around), x: item.x, y: item.y }),
  draw(item, around, { isBlinkDark, atRest, ms }) {
    const layout = layOutText(item, around);
    if (item.style === 'blink' && isBlinkDark) return paint(item, layout, false);
    const pace = textPace(layout, around);
    const shift = pace && !atRest ? shiftAt(pace, ms) : 0;
    if (shift > 0) return paint(item, layout, true, shift);
    const raster = painted.get(layout) ?? paint(item, layout, true);
    painted.set(layout, raster);
    return raster;
  },
  resize(item, { width, height }, { fonts }) {
    const cell = fontCell(item.font, fonts);
    const columns = clamp(Math.round(width / Math.max(cell.width, 1)), 1, MOST.columns);
    return { ...item, box: { columns, lines: clamp(Math.round(height / cell.height), 1, MOST.lines) } };
  },
  untilMoveMs(item, around, ms) {
    const pace = item.overflow === 'scroll' && textPace(layOutText(item, around), around);
    return pace ? untilShiftMs(pace, ms) : Infinity;
  },
  lettering: (item) => item,
  faults: (item, around): ItemFault<TextItem>[] => [
    ...greyFaults(item, around),
    ...shrinkFaults(item, around),
  ],
} satisfies ItemKind<TextItem>;
