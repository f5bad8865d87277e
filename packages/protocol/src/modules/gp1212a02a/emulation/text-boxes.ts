import { msg } from '../../../message.ts';
import { CELLS, HEIGHT, WIDTH } from '../spec.ts';
import { glyphOf, hasGlyph, magnified, NO_SMALL_KANJI } from './glyphs.ts';
import { dark, pointAt, raise, show } from './memory.ts';
import { raiseCharacters, showCharacter } from './screen-text.ts';
import type { Area, Handlers, Machine, Ram, TextBox } from './state.ts';

type Layout = NonNullable<TextBox['layout']>;

const SHIFT_DOTS = { none: 0, down: 4, up: -4 };
const NONE_SELECTED = msg`A text box command was ignored, because no text box is selected.`;
const NOT_SELECTED_AGAIN = msg`A text box was set but not selected again, so a module may use its earlier place and size.`;

/** 4-2-2. The commands of a text box do nothing unless one is selected and set. */
function inSelectedBox(machine: Machine, act: (box: TextBox, layout: Layout) => void): void {
  const { textBoxes, selectedTextBox } = machine.ram;
  const box = textBoxes[selectedTextBox - 1];
  if (machine.ram.setSinceSelected.text) machine.warn(NOT_SELECTED_AGAIN);
  if (box?.layout) act(box, box.layout);
  else machine.warn(box ? msg`Text box ${selectedTextBox} is used before it is defined.` : NONE_SELECTED);
}

/** From a cell to the right edge of the box, over so many lines. */
function areaFrom(layout: Layout, { column, line }: { column: number; line: number }, lines: number): Area {
  const { width, height } = CELLS[layout.font];
  return {
    x: layout.x + column * width,
    y: layout.y + line * height,
    width: (layout.columns - column) * width,
    rows: (lines * height) / 8,
  };
}

const wholeArea = (layout: Layout): Area => areaFrom(layout, { column: 0, line: 0 }, layout.lines);

/** 4-2-6. */
function scrollUp(ram: Ram, layout: Layout): void {
  const { height } = CELLS[layout.font];
  for (const memory of [ram.window, ram.blinking]) raise(memory, wholeArea(layout), height / 8);
  raiseCharacters(ram, wholeArea(layout), height);
}

export function writeInTextBox(machine: Machine, code: number): void {
  inSelectedBox(machine, (box, layout) => {
    if (!hasGlyph(layout.font, code)) return machine.warn(NO_SMALL_KANJI);
    const cellWidth = CELLS[layout.font].width;
    const glyph = magnified(glyphOf(machine.ram.userFonts, layout.font, code), box.size);
    const cells = glyph.width / cellWidth;
    if (cells > layout.columns)
      return machine.warn(msg`A character was ignored, because it is wider than its text box.`);
    // 4-1-8. At the right end, each character replaces the one before.
    box.column = Math.min(box.column, layout.columns - cells);
    const spaceWidth = cellWidth * (box.size === 'normal' ? 1 : 2);
    showCharacter(machine.ram, areaFrom(layout, box, 1), glyph, box.style, spaceWidth);
    box.column = Math.min(box.column + cells, layout.columns - 1);
  });
}

function moveCursor(machine: Machine, { line, column }: { line: number; column: number }): void {
  inSelectedBox(machine, (box, layout) => {
    box.line = Math.max(0, Math.min(line, layout.lines) - 1);
    box.column = Math.max(0, Math.min(column, layout.columns) - 1);
  });
}

export const textBoxHandlers: Handlers<
  | 'defineTextBox'
  | 'selectTextBox'
  | 'setTextBoxStyle'
  | 'clearTextBox'
  | 'backspace'
  | 'lineFeed'
  | 'carriageReturn'
  | 'deleteToEndOfLine'
  | 'setCursor'
  | 'cursorHome'
> = {
  defineTextBox(machine, { box, address, shift, font, columns, lines }) {
    const { x, y } = pointAt(address);
    const layout = { x, y: y + SHIFT_DOTS[shift], font, columns, lines };
    machine.ram.setSinceSelected.text ||= box === machine.ram.selectedTextBox;
    Object.assign(machine.ram.textBoxes[box - 1] ?? {}, { layout, column: 0, line: 0 });
    const { width, rows } = wholeArea(layout);
    if (x + width > WIDTH || y + rows * 8 > HEIGHT)
      machine.warn(msg`Text box ${box} reaches past the screen.`);
  },

  selectTextBox({ ram }, { box }) {
    const selected = ram.textBoxes[ram.selectedTextBox - 1];
    // 4-2-3. Removing the selection also removes its style.
    if (box === 0 && selected) Object.assign(selected, { style: 'normal', size: 'normal' });
    ram.selectedTextBox = box;
    ram.setSinceSelected.text = false;
  },

  setTextBoxStyle(machine, { style, size }) {
    const box = machine.ram.textBoxes[machine.ram.selectedTextBox - 1];
    if (box) Object.assign(box, { style, size });
    else machine.warn(NONE_SELECTED);
  },

  clearTextBox: (machine) =>
    inSelectedBox(machine, (_, layout) => show(machine.ram, wholeArea(layout), dark)),
  backspace: (machine) => inSelectedBox(machine, (box) => (box.column = Math.max(0, box.column - 1))),
  carriageReturn: (machine) => inSelectedBox(machine, (box) => (box.column = 0)),

  lineFeed(machine) {
    inSelectedBox(machine, (box, layout) => {
      if (box.line < layout.lines - 1) box.line++;
      else scrollUp(machine.ram, layout);
    });
  },

  deleteToEndOfLine(machine) {
    inSelectedBox(machine, (box, layout) => show(machine.ram, areaFrom(layout, box, 1), dark));
  },

  setCursor: moveCursor,
  cursorHome: (machine) => moveCursor(machine, { line: 1, column: 1 }),
};
