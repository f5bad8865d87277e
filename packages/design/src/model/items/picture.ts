import { msg } from '@vfd-studio/protocol';
import { z } from 'zod';
import { onDark } from '../../raster/blend.ts';
import { createRaster } from '../../raster/raster.ts';
import { invertRaster } from '../../raster/transforms.ts';
import type { Field } from '../field-schema.ts';
import { stepOf } from '../field-value.ts';
import { id, size, type Frames } from '../schema-parts.ts';
import { itemFields, ownRect, readingOf, style, withSize, type ItemKind } from './kind.ts';

const schema = z.strictObject({
  kind: z.literal('picture'),
  ...itemFields,
  ...size,
  /** Absent until one is chosen. */
  pictureId: id.optional(),
  style,
  /** A number or a switch that chooses the frame. Absent: the frames play by time. */
  field: id.optional(),
});

/** Shows the top left of one of the project's pictures, frame after frame. */
export type PictureItem = z.output<typeof schema>;

/** The start of the frame that a value chooses. A stale value chooses none. */
function chosenMs(field: Field | undefined, frames: Frames): number | undefined {
  if (field?.isStale) return undefined;
  const last = frames.length - 1;
  let frame = 0;
  if (field?.type === 'number') frame = stepOf(field, field.sample, last);
  else if (field?.type === 'switch' && field.sample) frame = last;
  return frames.slice(0, frame).reduce((ms, { durationMs }) => ms + durationMs, 0);
}

export const pictureKind = {
  schema,
  label: msg`Picture`,
  tool: { shortcut: 'P' },
  firstValues: ({ square }) => square,
  bounds: ownRect,
  draw(item, around, { framesMs, isBlinkDark }) {
    const picture = item.style === 'blink' && isBlinkDark ? undefined : around.picture(item.pictureId);
    const ms = picture && item.field !== undefined ? chosenMs(readingOf(item), picture.frames) : framesMs;
    const dots = onDark(picture && ms !== undefined ? picture.dotsAt(ms) : createRaster(0, 0), item);
    return item.style === 'reverse' ? invertRaster(dots) : dots;
  },
  resize: withSize,
  faults(item) {
    const type = readingOf(item)?.type;
    if (item.field === undefined || type === 'number' || type === 'switch') return [];
    const message = msg`{${item.field}} is no number or switch, so it cannot choose the frame of "${item.name}".`;
    const remedy = msg`Choose another field, or let the frames play.`;
    const fix = { label: msg`Let the frames play`, change: { field: undefined } };
    return [{ code: 'picture-field', severity: 'error', message, remedy, fix }];
  },
} satisfies ItemKind<PictureItem>;
