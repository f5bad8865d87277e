import { CELLS, ROWS } from '../spec.ts';
import { glyphOf, hasGlyph, magnified, NO_SMALL_KANJI } from './glyphs.ts';
import { paint, pointAt, reversed } from './memory.ts';
import { showCharacter } from './screen-text.ts';
import type { Handlers, Machine } from './state.ts';
import { writeInTextBox } from './text-boxes.ts';

function writeAtPen(machine: Machine, code: number): void {
  const { ram } = machine;
  const { pen } = ram;
  if (!hasGlyph(pen.font, code)) return machine.warn(NO_SMALL_KANJI);
  const glyph = magnified(glyphOf(ram.userFonts, pen.font, code), pen.size);
  if (pen.memory === 'window') {
    const spaceWidth = CELLS[pen.font].width * (pen.size === 'normal' ? 1 : 2);
    showCharacter(ram, pen, glyph, pen.reverse ? 'reverse' : 'normal', spaceWidth);
  } else {
    const area = { x: pen.x, y: pen.y, width: glyph.width, rows: glyph.rows };
    paint(ram.data, area, pen.reverse ? reversed(glyph.byteAt) : glyph.byteAt);
    ram.standIns.data ||= glyph.standIn;
  }
  // 4-1-8. The position stays where it is rather than leave the memory.
  if (pen.x + glyph.width < ram[pen.memory].length / ROWS) pen.x += glyph.width;
}

export const characterHandlers: Handlers<
  'setCharacterAddress' | 'selectFont' | 'setCharacterStyle' | 'character'
> = {
  setCharacterAddress({ ram }, { memory, address }) {
    Object.assign(ram.pen, { memory }, pointAt(address));
  },

  selectFont({ ram }, { font }) {
    ram.pen.font = font;
  },

  setCharacterStyle({ ram }, { reverse, size }) {
    Object.assign(ram.pen, { reverse, size });
  },

  character(machine, { code }) {
    if (machine.ram.selectedTextBox === 0) writeAtPen(machine, code);
    else writeInTextBox(machine, code);
  },
};
