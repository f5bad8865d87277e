import { msg, VfdError } from '@vfd-studio/protocol';
import { surroundingsOf } from '../../draw/items.ts';
import { fieldsOfItem } from '../../model/field-uses.ts';
import { fillItem } from '../../model/fill-fields.ts';
import { findPicture } from '../../model/find.ts';
import { kindOf } from '../../model/items/kinds.ts';
import { scrollContent, strideOf, type ScrollItem } from '../../model/items/scroll.ts';
import type { Project } from '../../model/schema.ts';
import { onDark } from '../../raster/blend.ts';
import { writeBitmap } from './bitmap.ts';
import { areaOf, type ItemWriter } from './item.ts';
import { writeLayout } from './layout.ts';
import { prefersGlyphs, showsValues } from './text.ts';

function refuseValuesInPicture(project: Project, { name, source, pictureId }: ScrollItem): void {
  const items = source === 'text' ? [] : (findPicture(project, pictureId)?.items ?? []);
  const live = items.find(
    (one) => one.visible && kindOf(one).fitsInPicture && (one.when || fieldsOfItem(one).length > 0),
  );
  if (!live) return;
  const cause = msg`"${name}" scrolls a picture in which "${live.name}" follows a field, which a firmware library cannot do.`;
  throw new VfdError(
    'input',
    cause,
    msg`Let it scroll a text with the field, or take the field out of the picture.`,
  );
}

export const writeScroll: ItemWriter<ScrollItem> = (item, setting) => {
  const { program } = setting;
  refuseValuesInPicture(program.project, item);
  const { x, y, width, height, msPerDot, gapMs, passes } = item;
  const [bounds, around] = [{ x, y, width, height }, surroundingsOf(program.project)];
  const members = [areaOf(bounds), msPerDot, gapMs, passes, strideOf(around)];
  const box = program.constant('scroll_box', item.name, members);
  const content = scrollContent(fillItem(program.project, item), around);
  const dots = onDark(content, { width: content.width, height: Math.min(content.height, height) });
  const moving = (contentWidth: string | number): string =>
    `scroll_moves(&${box}, ${contentWidth}, now, shown)`;
  const fixed = { bounds, changed: [moving(dots.width)], motionMs: `${(width + dots.width) * msPerDot}ul` };
  const isFixed = item.source !== 'text' || !showsValues(item, setting);
  if (isFixed && !(item.source === 'text' && prefersGlyphs(item, dots, setting))) {
    const bitmap = writeBitmap(program, item.name, dots, { x: 0, y: 0 });
    return { ...fixed, paint: [`paint_bitmap_scroll(to, &${box}, &${bitmap});`] };
  }
  const { name, changed } = writeLayout(item, setting, bounds);
  const paint = [`paint_text_scroll(to, &${box}, &${name});`];
  if (isFixed) return { ...fixed, paint };
  return {
    bounds,
    paint,
    changed: [...changed, moving(`text_width(&${name}, now)`)],
    motionMs: `(${width}ul + text_width(&${name}, view)) * ${msPerDot}`,
  };
};
