import { msg, VfdError } from '@vfd-studio/protocol';
import { CProgram } from '../../compile/c-program.ts';
import type { ClockItem } from '../../model/items/clock.ts';
import type { ScrollItem } from '../../model/items/scroll.ts';
import type { TextItem } from '../../model/items/text.ts';
import { MAX_CANVAS } from '../../model/schema-parts.ts';
import { ALIGNMENTS, SCALES, smallerFaces } from '../../model/text/layout.ts';
import { fontCell } from '../../model/text/pixel-font.ts';
import { CLEAR, DARK, LIT, type Rect, type Size } from '../../raster/raster.ts';
import { areaOf, type ItemSetting } from './item.ts';
import { writeSpelling, type CSpelling } from './spelling.ts';

type Lettered = TextItem | ScrollItem | ClockItem;

/** A `text_item` of layout.c. */
export interface CLayout {
  readonly name: string;
  readonly bounds: Rect;
  readonly changed: readonly string[];
}

/** So that every place in a text is an `int16_t`. */
const MOST_DOTS = 2 * MAX_CANVAS.width;

const buffers = new WeakMap<CProgram, { at: number; most: number }>();

/** All texts are laid out in a buffer of one size, on the stack. */
function reserveGlyphs(program: CProgram, count: number): void {
  const { at, most } = buffers.get(program) ?? { at: program.definitions.length, most: 0 };
  buffers.set(program, { at, most: Math.max(most, count) });
  program.definitions[at] = `#define MOST_GLYPHS ${Math.max(most, count)} /* of the longest text */`;
}

/** The most that a text takes, unwrapped. No value holds a line break, but a text that scrolls in its box is one line. */
function extentOf(item: TextItem | ScrollItem, { program, fields }: ItemSetting): Size {
  const scale = SCALES[item.kind === 'text' ? item.size : 'normal'];
  const lines = 'box' in item && item.box ? [item.text] : item.text.split(/\r\n|\r|\n/);
  const widths = lines.map((text) => {
    // In a program of its own, the font holds only this line's glyphs.
    const alone = new CProgram(program.project, program.prefix, program.wireId, []);
    const { font, most } = writeSpelling({ ...item, text }, { program: alone, fields });
    return most * Math.max(...font.glyphs.map(({ picture }) => picture.width));
  });
  const { height } = fontCell(item.font, program.project.fonts);
  return { width: Math.max(...widths) * scale.x, height: lines.length * height * scale.y };
}

function inksOf(item: Lettered): number[] {
  if (item.kind !== 'text') return [LIT, DARK, DARK];
  const isReverse = item.style === 'reverse';
  const paper = isReverse ? item.level : item.opaque ? DARK : CLEAR;
  return [isReverse ? DARK : item.level, paper, item.box ? paper : CLEAR];
}

/** The name of the first `typeface`, which leads to those that the text shrinks to. */
function writeFaces(item: Lettered, own: CSpelling, setting: ItemSetting): string {
  const { program } = setting;
  const shrinks = item.kind === 'text' && item.box && item.overflow === 'shrink';
  const smaller = (shrinks ? smallerFaces(item, program.project) : []).flatMap(({ font, size }) =>
    font ? { size, spelling: font.id === item.font ? own : writeSpelling(item, setting, font.id) } : [],
  );
  if (smaller.length > 0) program.uses.add('TEXT_SHRINKING');
  const faces = [{ size: item.kind === 'text' ? item.size : 'normal', spelling: own } as const, ...smaller];
  return faces.reduceRight((next, { size, spelling: { name, font, most } }) => {
    reserveGlyphs(program, most);
    const cellWidth = Math.max(1, fontCell(font.font.id, program.project.fonts).width);
    const members = [name, `&${font.name}`, cellWidth, SCALES[size].x, SCALES[size].y, next];
    return `&${program.constant('typeface', item.name, members)}`;
  }, 'NULL');
}

/** `place` is what the item covers, if that does not depend on its text. */
export function writeLayout(item: Lettered, setting: ItemSetting, place?: Rect): CLayout {
  const { program } = setting;
  const spelling = writeSpelling(item, setting);
  const isBox = item.kind === 'text' && item.box !== undefined;
  const isWrapped = isBox && item.overflow !== 'scroll';
  const extent = isWrapped || item.kind === 'clock' ? { width: 0, height: 0 } : extentOf(item, setting);
  if (Math.max(extent.width, extent.height) > MOST_DOTS) {
    const cause = msg`"${item.name}" can take more than ${MOST_DOTS} dots, which is too long for a firmware library.`;
    throw new VfdError('input', cause, msg`Shorten its text, or the longest length of its fields.`);
  }
  const bounds = place ?? { x: item.x, y: item.y, ...extent };
  const align = item.kind === 'text' ? ALIGNMENTS.indexOf(item.align) : 0;
  if (isBox) program.uses.add('TEXT_BOXES');
  if (align > 0) program.uses.add('TEXT_ALIGNMENT');
  const members = [writeFaces(item, spelling, setting), areaOf(bounds), isBox, align, ...inksOf(item)];
  return { name: program.constant('text_item', item.name, members), bounds, changed: spelling.changed };
}
