import { msg } from '../../../message.ts';
import { splitCodes } from '../character-codes.ts';
import { CELLS } from '../spec.ts';
import { glyphOf, hasGlyph, joined, NO_SMALL_KANJI } from './glyphs.ts';
import { areaAt, dark, flashImage, pointAt, show, viewOf } from './memory.ts';
import type { Area, ByteAt, Handlers, Machine, RunningScroll } from './state.ts';

type Content = Pick<RunningScroll, 'content' | 'lines'> & { readonly standIns: boolean };

function textContent({ ram }: Machine, area: Area): Content | undefined {
  if (!ram.scrollText) return undefined;
  const { font } = ram.scrollText;
  const rows = CELLS[font].height / 8;
  const lines = ram.scrollText.lines.map((codes) =>
    joined(
      codes.map((code) => glyphOf(ram.userFonts, font, code)),
      font,
    ),
  );
  return {
    content: {
      width: Math.max(...lines.map((line) => line.width)),
      rows: rows * lines.length,
      byteAt: (x, row) => lines[Math.floor(row / rows)]?.byteAt(x, row % rows) ?? 0,
    },
    lines: lines
      .map(({ text }, index) => ({ y: area.y + index * rows * 8, text }))
      .filter(({ text }, index) => text.trim() && index * rows < area.rows),
    standIns: lines.some((line) => line.standIn),
  };
}

function bitmapContent({ ram, flash }: Machine, { rows }: Area): Content | undefined {
  const source = ram.scrollBitmap;
  if (!source) return undefined;
  const inFlash = source.name === 'setFlashScroll';
  const byteAt = inFlash ? flashImage(flash, source) : viewOf(ram.data, pointAt(source.address));
  return {
    content: { width: source.width, rows, byteAt },
    lines: [],
    standIns: !inFlash && ram.standIns.data,
  };
}

/** A pass moves the content in at the right edge and out at the left. */
const travelMs = ({ area, content, timing }: RunningScroll): number =>
  (area.width + content.width) * timing.msPerDot;
const blankMs = ({ timing }: RunningScroll): number => timing.blankTenths * 100;

/** What the scroll box shows at a time. */
export function scrollImage(scroll: RunningScroll, nowMs: number): ByteAt {
  const { area, content, timing } = scroll;
  const inPassMs = (nowMs - scroll.startedAtMs) % (travelMs(scroll) + blankMs(scroll));
  const left = area.width - Math.floor(inPassMs / timing.msPerDot);
  return (x, row) => (x >= left && x - left < content.width ? content.byteAt(x - left, row) : 0);
}

/** Ends a scroll whose last pass is over. */
export function settleScroll({ ram, nowMs }: Machine): void {
  const { scroll } = ram;
  if (!scroll || scroll.timing.passes === 0) return;
  const totalMs = scroll.timing.passes * (travelMs(scroll) + blankMs(scroll)) - blankMs(scroll);
  if (nowMs < scroll.startedAtMs + totalMs) return;
  show(ram, scroll.area, dark);
  ram.scroll = undefined;
}

function stopScroll({ ram, nowMs }: Machine): void {
  if (ram.scroll) show(ram, ram.scroll.area, scrollImage(ram.scroll, nowMs));
  ram.scroll = undefined;
}

export const scrollHandlers: Handlers<
  | 'defineScrollBox'
  | 'setTextScroll'
  | 'setScrollLine'
  | 'setDataScroll'
  | 'setFlashScroll'
  | 'startScroll'
  | 'stopScroll'
> = {
  defineScrollBox({ ram }, command) {
    ram.scrollBox = areaAt(command);
  },

  setTextScroll({ ram }, { font, lines }) {
    ram.scrollText = { font, lines: Array.from({ length: lines }, () => []) };
  },

  setScrollLine(machine, { line, data }) {
    const text = machine.ram.scrollText;
    if (!text || line > text.lines.length)
      return machine.warn(
        msg`Scroll line ${line} was ignored, because no text scroll with that line is set.`,
      );
    const codes = splitCodes(data);
    const drawable = codes.filter((code) => hasGlyph(text.font, code));
    if (drawable.length < codes.length) machine.warn(NO_SMALL_KANJI);
    text.lines[line - 1] = drawable;
  },

  setDataScroll({ ram }, source) {
    ram.scrollBitmap = source;
  },

  setFlashScroll({ ram }, source) {
    ram.scrollBitmap = source;
  },

  startScroll(machine, timing) {
    const { ram } = machine;
    const area = ram.scrollBox;
    if (!area) return machine.warn(msg`Scroll start was ignored, because no scroll box is defined.`);
    const found = (timing.content === 'text' ? textContent : bitmapContent)(machine, area);
    if (!found)
      return machine.warn(msg`Scroll start was ignored, because no ${timing.content} scroll is set.`);
    stopScroll(machine);
    ram.scroll = { area, content: found.content, lines: found.lines, timing, startedAtMs: machine.nowMs };
    ram.standIns.window ||= found.standIns;
  },

  stopScroll,
};
