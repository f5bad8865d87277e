import { msg } from '@vfd-studio/protocol';
import { z } from 'zod';
import { onDark } from '../../raster/blend.ts';
import { createRaster } from '../../raster/raster.ts';
import { invertRaster } from '../../raster/transforms.ts';
import { id, size } from '../schema-parts.ts';
import { itemFields, ownRect, style, withSize, type ItemKind } from './kind.ts';

const schema = z.strictObject({
  kind: z.literal('picture'),
  ...itemFields,
  ...size,
  /** Absent until one is chosen. */
  pictureId: id.optional(),
  style,
});

/** Shows the top left of one of the project's pictures, frame after frame. */
export type PictureItem = z.output<typeof schema>;

export const pictureKind = {
  schema,
  label: msg`Picture`,
  tool: { shortcut: 'P' },
  firstValues: ({ square }) => square,
  bounds: ownRect,
  draw(item, around, { framesMs, isBlinkDark }) {
    const picture = item.style === 'blink' && isBlinkDark ? undefined : around.picture(item.pictureId);
    const dots = onDark(picture?.dotsAt(framesMs) ?? createRaster(0, 0), item);
    return item.style === 'reverse' ? invertRaster(dots) : dots;
  },
  resize: withSize,
} satisfies ItemKind<PictureItem>;
