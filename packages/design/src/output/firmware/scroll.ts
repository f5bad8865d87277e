import { surroundingsOf } from '../../draw/items.ts';
import { fillItem } from '../../model/fill-fields.ts';
import { scrollContent, strideOf, type ScrollItem } from '../../model/items/scroll.ts';
import { onDark } from '../../raster/blend.ts';
import { writeBitmap } from './bitmap.ts';
import { areaOf, type ItemWriter } from './item.ts';
import { writeLayout } from './layout.ts';
import { prefersGlyphs, showsValues } from './text.ts';

export const writeScroll: ItemWriter<ScrollItem> = (item, setting) => {
  const { program } = setting;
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
