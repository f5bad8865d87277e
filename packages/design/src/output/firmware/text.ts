import { drawItem, instantOf, itemBounds, moves } from '../../draw/items.ts';
import { fieldsInText } from '../../model/field-marks.ts';
import { fillItem } from '../../model/fill-fields.ts';
import type { ClockItem } from '../../model/items/clock.ts';
import type { ScrollItem } from '../../model/items/scroll.ts';
import type { TextItem } from '../../model/items/text.ts';
import { glassCell, layOutText, SCALES } from '../../model/text/layout.ts';
import { fontCell } from '../../model/text/pixel-font.ts';
import { textStride } from '../../model/text/text-scroll.ts';
import { CLEAR, type Raster } from '../../raster/raster.ts';
import { writeBitmap } from './bitmap.ts';
import type { CItem, ItemSetting, ItemWriter } from './item.ts';
import { writeLayout } from './layout.ts';
import { blinkDark } from './time.ts';

/** Roughly what glyphs cost on an AVR, in bytes: one item's tables and function, and the code that all items share. */
const GLYPH_COST = { item: 60, code: 2500 };
/** Glyphs are laid out on the stack, so a fixed text that is longer than this is a bitmap. */
const MOST_FIXED_GLYPHS = 128;

export const showsValues = ({ text }: { text: string }, { fields }: ItemSetting): boolean =>
  fieldsInText(text).some((name) => fields.has(name));

/** Whether a text that never changes takes less flash as glyphs than as these dots. */
export function prefersGlyphs(item: TextItem | ScrollItem, dots: Raster, setting: ItemSetting): boolean {
  const { scenes, fonts } = setting.program.project;
  const hasCode = scenes.some(({ items }) =>
    items.some((one) => one.visible && 'font' in one && (one.kind === 'clock' || showsValues(one, setting))),
  );
  const { width, height } = fontCell(item.font, fonts);
  const glyphBytes = new Set(item.text).size * (width * Math.ceil(height / 8) + 1) + item.text.length;
  const dotBytes = (dots.inks.length * (new Set(dots.inks).size > 2 ? 2 : 1)) / 8;
  const cost = glyphBytes + GLYPH_COST.item + (hasCode ? 0 : GLYPH_COST.code);
  return item.text.length <= MOST_FIXED_GLYPHS && cost < dotBytes;
}

const differs = (of: (view: string) => string): string => `${of('now')} != ${of('shown')}`;

/** `lit`, and in the dark half of a blink, its paper. */
function writeAsBitmap(item: TextItem, lit: Raster, { program, scene }: ItemSetting): CItem {
  const bounds = { x: item.x, y: item.y, width: lit.width, height: lit.height };
  const paint = (dots: Raster): string =>
    `paint_bitmap(to, &${writeBitmap(program, item.name, dots, item)});`;
  if (item.style !== 'blink') return { bounds, paint: [paint(lit)], changed: [] };
  const dark = drawItem(program.project, item, { ...instantOf(scene), isBlinkDark: true });
  const isDark = blinkDark(scene, 'view');
  return {
    bounds,
    paint: dark.inks.every((ink) => ink === CLEAR)
      ? [`if (!${isDark}) ${paint(lit)}`]
      : [`if ${isDark} ${paint(dark)}`, `else ${paint(lit)}`],
    changed: [differs((view) => blinkDark(scene, view))],
  };
}

export const writeText: ItemWriter<TextItem> = (item, setting) => {
  const { program, scene } = setting;
  const { project } = program;
  const isFixed = !showsValues(item, setting);
  const placesCursor = item.cursor !== undefined && program.spec.layout.cursor !== undefined;
  if (isFixed && !placesCursor && !moves(project, { ...item, style: 'normal' })) {
    const lit = drawItem(project, item, instantOf(scene, { atRest: true }));
    const isShrunk = layOutText(fillItem(project, item), project).fitting !== undefined;
    if (isShrunk || !prefersGlyphs(item, lit, setting)) return writeAsBitmap(item, lit, setting);
  }
  const place = isFixed || item.box ? itemBounds(project, item) : undefined;
  const { name, bounds, ...layout } = writeLayout(item, setting, place);
  const blinks = item.style === 'blink';
  const isDark = blinks ? blinkDark(scene, 'view') : 'false';
  const changed = [...layout.changed, ...(blinks ? [differs((view) => blinkDark(scene, view))] : [])];
  const lineHeight = fontCell(item.font, project.fonts).height * SCALES[item.size].y;
  if (!item.box || item.overflow !== 'scroll' || lineHeight > bounds.height)
    return {
      bounds,
      paint: [`paint_text(to, &${name}, ${isDark});`],
      changed,
      layOut: `lay_out(&text, &${name}, view);`,
    };
  const { stride, stepMs } = textStride(lineHeight, project);
  const members = [`&${name}`, stride, stepMs, glassCell(project) !== undefined];
  const scroll = program.constant('box_scroll', item.name, members);
  return {
    bounds,
    paint: [`paint_box_scroll(to, &${scroll}, ${isDark});`],
    changed: [...changed, `box_scroll_moves(&${scroll}, now, shown)`],
    motionMs: `box_scroll_round_ms(&${scroll}, view)`,
    layOut: `lay_out_moving(&text, &${scroll}, view);`,
  };
};

export const writeClock: ItemWriter<ClockItem> = (item, setting) => {
  const { name, bounds, changed } = writeLayout(item, setting, itemBounds(setting.program.project, item));
  return { bounds, paint: [`paint_text(to, &${name}, false);`], changed };
};
