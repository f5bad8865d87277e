import { msg } from '@vfd-studio/protocol';
import { z } from 'zod';
import { onDark } from '../../raster/blend.ts';
import { createRaster, type Raster } from '../../raster/raster.ts';
import { id, size, text } from '../schema-parts.ts';
import { drawLines } from '../text/layout.ts';
import type { PixelFont } from '../text/pixel-font.ts';
import { markedText } from '../text/shown-text.ts';
import { textFont } from '../text/text-font.ts';
import { itemFields, ownRect, untilNext, withSize, type ItemKind, type Surroundings } from './kind.ts';

const schema = z.strictObject({
  kind: z.literal('scroll'),
  ...itemFields,
  ...size,
  /** Lines of text, or a picture that is kept in data memory or in flash. */
  source: z.enum(['text', 'data', 'flash']).default('text'),
  text: text.default(''),
  font: id,
  pictureId: id.optional(),
  msPerDot: z.int().min(1).max(10_000).default(40),
  /** 0 is endless. */
  passes: z.int().min(0).max(255).default(0),
  gapMs: z.int().min(0).max(25_500).default(0),
});

/** Content enters at the right edge, and a pass ends when all of it has left at the left edge. */
export type ScrollItem = z.output<typeof schema>;

const typeset = new WeakMap<ScrollItem, { font: PixelFont | undefined; dots: Raster }>();

/** What a scroll moves: its lines, or the first frame of its picture. The raster is shared: copy it before changing it. */
export function scrollContent(item: ScrollItem, around: Surroundings): Raster {
  if (item.source !== 'text') return around.picture(item.pictureId)?.dotsAt(0) ?? createRaster(0, 0);
  const known = typeset.get(item);
  const font = textFont(item.font, around);
  if (known && known.font === font) return known.dots;
  const dots = drawLines(markedText(item), item.font, around);
  typeset.set(item, { font, dots });
  return dots;
}

/** One pass, without the gap after it. */
export const scrollTravelMs = (item: ScrollItem, around: Surroundings): number =>
  (item.width + scrollContent(item, around).width) * item.msPerDot;

export const strideOf = ({ spec }: Surroundings): number => spec.layout.scroll.strideX ?? 1;

export const scrollKind = {
  schema,
  label: msg`Scroll`,
  tool: { shortcut: 'S' },
  firstValues: ({ font, strip }) => ({ ...strip, font, text: 'Scrolling text' }),
  bounds: ownRect,
  draw(item, around, { ms, atRest }) {
    const content = scrollContent(item, around);
    if (atRest) return onDark(content, item);
    const roundMs = (item.width + content.width) * item.msPerDot + item.gapMs;
    const isOver = item.passes > 0 && ms >= item.passes * roundMs;
    const moved = isOver ? 0 : Math.floor((ms % roundMs) / item.msPerDot);
    return onDark(content, item, item.width - (moved - (moved % strideOf(around))));
  },
  resize: withSize,
  untilMoveMs(item, around, ms) {
    const travelMs = scrollTravelMs(item, around);
    const roundMs = travelMs + item.gapMs;
    if (item.passes > 0 && ms >= item.passes * roundMs) return Infinity;
    const untilStep = untilNext(item.msPerDot * strideOf(around), ms % roundMs);
    return Math.min(untilNext(roundMs, ms), ms % roundMs < travelMs ? untilStep : Infinity);
  },
  lettering: (item) => (item.source === 'text' ? item : undefined),
} satisfies ItemKind<ScrollItem>;
