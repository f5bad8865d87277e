import { msg } from '../../message.ts';
import type { Assumption } from '../../spec.ts';

const texts = {
  'character-set': msg`The ROM holds the usual A00 set of the HD44780, with a fully lit cell at FFH. Codes that are unassigned there show blank.`,
  'unknown-characters': msg`10H to 1FH and 80H to 9FH hold characters, as section 3.2 counts 240. Nobody knows which, so designs never use them and the emulator leaves them blank.`,
  'row-pitch': msg`Dot rows are 0.62 mm apart, which comes nearest to the stated character height of 4.84 mm. The table gives 0.52 mm, the height of a dot.`,
  'function-set-first': msg`What is sent before the first function set takes effect, and is reported.`,
  'user-characters-at-reset': msg`CG RAM is blank after power-up, and its upper three bits read as 0.`,
  'one-line': msg`In one-line mode, rows 1 and 3 show 40 of the 80 characters, and rows 2 and 4 are dark. Changing the mode leaves each character at its address.`,
  'invalid-address': msg`At an address outside DD RAM, a write is lost and a read gives 20H. The address counter goes on counting in seven bits.`,
  'read-shift': msg`A read never shifts the display, as 7.5.3 says, although 7.5.11 says that it does.`,
  cursor: msg`A blinking cell shows its character for the first half of each second. No cursor shows while CG RAM is addressed.`,
  'bus-width': msg`Bridges and the two bus wires carry whole bytes, so the emulator does not act on the bus width of a function set.`,
};

export const assumptions: readonly Assumption[] = Object.entries(texts).map(([id, { text }]) => ({
  id,
  text,
}));
