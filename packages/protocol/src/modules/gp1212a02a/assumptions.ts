import { msg } from '../../message.ts';
import type { Assumption } from '../../spec.ts';

const texts = {
  'unknown-command': msg`An unknown command is dropped up to the first byte that fits no opcode. If that byte is 1BH, it starts the next command.`,
  'out-of-range': msg`A command with a parameter out of range is dropped whole, with the data that it announces. A clock setting out of range leaves the clock as it was.`,
  'broken-character': msg`A Shift-JIS first byte that no valid second byte follows is dropped alone.`,
  'start-up': msg`The half second in which the firmware version shows is over before the first byte arrives. The version is 00.10, the font is 6x8 and the blink cycle is 0.5 s.`,
  reset: msg`A reset takes up to 2 s, and clears the display window and the data memory.`,
  'flash-times': msg`The times to erase and write flash are unknown, so a sender waits for the reply to an ID request. On I²C, which cannot reply, it waits a set time.`,
  'flash-wrap': msg`Reading past the end of a flash sector goes on at the start of the same sector.`,
  'i2c-address': msg`70H is the 7-bit I²C address.`,
  'write-past-end': msg`A write in the Y direction that reaches the last address stays there, as one in the X direction does.`,
  clipping: msg`The part of a box or character that lies outside its memory is cut off. Data memory reads dark past its edges.`,
  'no-small-kanji': msg`The 6x8 font ignores two-byte characters.`,
  'character-table': msg`Every font has the characters that Table 24 shows at 16 dots: a broken bar at 7CH and a tilde at 7EH.`,
  'half-width-repeats': msg`The half-width characters at 8540H to 85DDH each take a full-width cell. Designs never use them.`,
  'text-cursor': msg`1B 5B 48 27 is cursor home, and the line and column of a cursor setting are ASCII digits.`,
  'text-box-edge': msg`Text does not wrap in a text box: further characters replace the last one on the line.`,
  'box-setting': msg`Setting a box leaves the screen and the box style as they are, and sends a text cursor home.`,
  'box-selection': msg`A new setting of the selected box acts at once. A module may instead take it only when the box is selected, so designs select a box again after each setting.`,
  'bitmap-box-order': msg`A BMP box fills column after column, and each write starts at its top left.`,
  'bitmap-box-style': msg`Reverse and blink apply to what is written into a BMP box afterwards, as in a text box.`,
  blink: msg`A blinking area shows for the first half of each cycle and is dark for the second.`,
  'scroll-path': msg`Content enters at the right edge of the scroll box, and a pass ends when all of it has left at the left edge. Scroll stop leaves it where it is.`,
  'scroll-blank-time': msg`The blank time between scroll passes counts in 0.1 s.`,
  'scroll-settings': msg`A running scroll keeps the settings that it started with. A text scroll setting empties the scroll lines.`,
  clock: msg`Setting the clock zeroes its seconds. Clock display is ignored until the clock is set, and cancelling it leaves its area dark.`,
  'clock-power': msg`A VFD power off command loses the time, which 4-1-10 allows. A driver proven on hardware sets the clock again after each power on.`,
  'user-font-code': msg`A two-byte user character is defined with the second byte of its Shift-JIS code first.`,
  'user-font-transfer': msg`A transfer of the user fonts replaces all of those in RAM.`,
  'macro-timing': msg`Only waits take time in a macro, and a looping macro with no wait repeats every 0.1 s.`,
  'macro-busy': msg`While a macro runs, the module ignores every command but macro stop.`,
  'macro-definition': msg`Defining a macro replaces the stored one, and does not start it. A macro of length 0000H is empty. One that runs from reset also loops when macro start runs it.`,
};

export const assumptions: readonly Assumption[] = Object.entries(texts).map(([id, { text }]) => ({
  id,
  text,
}));
