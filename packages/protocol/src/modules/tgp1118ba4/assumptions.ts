import { msg } from '../../message.ts';
import type { Assumption } from '../../spec.ts';

const texts = {
  'start-up': msg`The 1.82 s after power-up are over before the first byte arrives, and DDRAM is clear by then.`,
  'character-table': msg`Both fonts have the same codes. 20H-7DH are ASCII. Accented letters and katakana are used only where the damaged table is legible and follows its own order; other characters are sent as dots.`,
  levels: msg`A dot's level is the count of the pages in which it is set, whichever they are.`,
  kerning: msg`Kerning drops the dark columns on both sides of a glyph, and leaves 3 of the 5 columns of a space. A reset turns it on. Compiled text has fixed width and does not depend on this.`,
  'character-pages': msg`In grayscale, a character goes into as many pages as its luminance needs, from page 0, and the other pages get blanks. In monochrome its luminance has no effect.`,
  'character-edge': msg`The columns of a character that pass the right edge go on at the left of the next line. The lower half of a 10x14 character in the bottom row goes to the top row.`,
  'character-decrement': msg`With decrement set, a character is still written rightwards from the address, which then moves left by its width.`,
  'address-wrap': msg`The XAR runs from 7 to 0, and from 0 to 7 when it decrements.`,
  'shift-order': msg`In grayscale, a shift takes the bytes of all shifted rows of page 0, then those of page 1, and so on.`,
  'shift-write-mode': msg`The column that a shift brings in is stored as it is, whatever the data write mode.`,
  'shift-character': msg`A shift with bit 1 of its direction set, which the datasheet marks TBD, has the usual length. It is reported and not carried out.`,
  'too-early': msg`A command that arrives during an execution time is reported, and then carried out. A real module may lose it.`,
};

export const assumptions: readonly Assumption[] = Object.entries(texts).map(([id, { text }]) => ({
  id,
  text,
}));
