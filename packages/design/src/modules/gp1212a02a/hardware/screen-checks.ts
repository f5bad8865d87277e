import { msg, type Gp1212a02aCommand } from '@vfd-studio/protocol';
import { asciiCodes, check, repeated, stepsOf, type HardwareCheck } from '../../../compile/hardware-kit.ts';
import { characters, STOP_MACRO } from '../commands/common.ts';
import { addressOf, bar, bitmapBox, onBlank, textAt } from './parts.ts';

const fill = (byte: number, count: number): Gp1212a02aCommand => ({
  name: 'writeBitmapBox',
  data: repeated(byte, count),
});

const textBox: Gp1212a02aCommand[] = [
  {
    name: 'defineTextBox',
    box: 1,
    address: addressOf(112, 2),
    shift: 'none',
    font: '8x16',
    columns: 4,
    lines: 2,
  },
  { name: 'selectTextBox', box: 1 },
];
const plainTextBox: Gp1212a02aCommand[] = [
  ...textBox,
  { name: 'setTextBoxStyle', style: 'normal', size: 'normal' },
];

/** Still pictures that leave flash alone. */
export const screenChecks: HardwareCheck[] = [
  check('bitmap-box-order', {
    title: msg`How a BMP box fills`,
    expected: msg`A square whose left quarter is striped.`,
    otherwise: msg`A flat bar means that it fills row after row. Stripes right of the square mean that a write goes on where the last one ended.`,
    steps: onBlank(...bitmapBox(96, 64), fill(0xff, 128), fill(0xcc, 32)),
  }),
  check('i2c-address', {
    title: msg`The I²C address`,
    link: 'i2c',
    expected: msg`The words "I2C 70H".`,
    otherwise: msg`If the glass does not change or the send fails, 70H may be the 8-bit form of 38H.`,
    steps: onBlank(...textAt(72, 2, '16x32', 'I2C 70H')),
  }),
  check('bitmap-box-style', {
    title: msg`When a BMP box is reversed`,
    expected: msg`One square, left of the middle.`,
    otherwise: msg`A square right of the middle means that reverse acts on what the box already holds.`,
    steps: onBlank(...bitmapBox(96, 64), fill(0xff, 128), { name: 'setBitmapBoxStyle', style: 'reverse' }),
  }),
  check('write-past-end', {
    title: msg`A write past the last address`,
    expected: msg`A bar at the right edge, and a dark left edge.`,
    otherwise: msg`A second bar at the left edge means that the address wraps.`,
    steps: onBlank(bar(248, 16)),
  }),
  check('clipping', {
    title: msg`A box past the edge`,
    expected: msg`One block at the right edge, 16 dots wide.`,
    otherwise: msg`A block at the left edge means that it wraps. No block means that the box is refused.`,
    steps: onBlank(...bitmapBox(240, 32), fill(0xff, 128)),
  }),
  check('no-small-kanji', {
    title: msg`Kanji in the 6×8 font`,
    expected: msg`"AB", with nothing between the letters.`,
    otherwise: msg`A gap or any character between them means that two-byte codes are not ignored.`,
    steps: onBlank(...textAt(122, 3, '6x8', [0x41, 0x889f, 0x42])),
  }),
  check('character-table', {
    title: msg`7CH and 7EH in each font`,
    expected: msg`A broken bar and a tilde, in four sizes. Compare the characters, not their dots.`,
    otherwise: msg`Note each size that has a solid bar or a straight line.`,
    steps: onBlank(
      ...(['6x8', '8x16', '12x24', '16x32'] as const).flatMap((font, at) =>
        textAt(48 + 40 * at, 2, font, [0x7c, 0x7e]),
      ),
    ),
  }),
  check('half-width-repeats', {
    title: msg`The characters from 8540H`,
    expected: msg`"A B C", with a gap after each letter, above "ABC".`,
    otherwise: msg`Two equal lines mean that they take a half-width cell.`,
    steps: onBlank(...textAt(104, 2, '8x16', [0x8560, 0x8561, 0x8562]), ...textAt(104, 4, '8x16', 'ABC')),
  }),
  check('text-cursor', {
    title: msg`Moving a text cursor`,
    expected: msg`"A" on the first line, and "B" two places further right on the second.`,
    otherwise: msg`Note where each letter stands, and any other character.`,
    steps: onBlank(
      ...plainTextBox,
      { name: 'setCursor', line: 2, column: 3 },
      ...characters(asciiCodes('B')),
      { name: 'cursorHome' },
      ...characters(asciiCodes('A')),
    ),
  }),
  check('text-box-edge', {
    title: msg`Text past the end of its box`,
    expected: msg`"ABCF" on one line.`,
    otherwise: msg`"EF" on a second line means that text wraps. "ABCD" means that the rest is dropped.`,
    steps: onBlank(...plainTextBox, ...characters(asciiCodes('ABCDEF'))),
  }),
  check('box-setting', {
    title: msg`Setting a box again`,
    expected: msg`${'"CB".'}`,
    otherwise: msg`"C" alone means that the box is cleared. "ABC" means that the cursor stays.`,
    steps: onBlank(
      ...plainTextBox,
      ...characters(asciiCodes('AB')),
      ...textBox,
      ...characters(asciiCodes('C')),
    ),
  }),
  check('box-selection', {
    title: msg`Moving the selected box`,
    expected: msg`One square, right of the middle.`,
    otherwise: msg`A square left of the middle, or none, means that a box must be selected again. Designs work either way.`,
    steps: onBlank(
      ...bitmapBox(48, 32),
      { name: 'defineBitmapBox', box: 1, address: addressOf(176, 2), width: 32, rows: 4 },
      fill(0xff, 128),
    ),
  }),
  check('user-font-code', {
    title: msg`The code of a two-byte user character`,
    expected: msg`A solid square between brackets.`,
    otherwise: msg`No square means that the code's bytes go in the other order.`,
    steps: onBlank(
      { name: 'defineUserGlyph', size: '16x16', code: 0xeb40, data: repeated(0xff, 32) },
      ...textAt(112, 3, '8x16', [0x5b, 0xeb40, 0x5d]),
    ),
  }),
  check('user-font-transfer', {
    title: msg`Loading the stored user fonts`,
    expected: msg`The letter Q, or the module's own stored character for it.`,
    otherwise: msg`A solid block means that characters in RAM outlive a transfer.`,
    steps: [
      ...onBlank({ name: 'defineUserGlyph', size: '8x16', code: 0x51, data: repeated(0xff, 16) }),
      { command: { name: 'controlUserFonts', action: 'transfer' }, confirm: true },
      ...stepsOf(...textAt(124, 3, '8x16', 'Q')),
    ],
  }),
  check('reset', {
    title: msg`What a reset clears`,
    expected: msg`"RESET" and nothing else. Skip this if a stored macro starts at reset and draws.`,
    otherwise: msg`A bar at the left is the old screen, and a square at the right the old data memory. Missing letters mean that it takes over 2 s.`,
    steps: [
      ...onBlank(bar(0, 16), bar(0, 32, 'data'), { name: 'reset' }),
      STOP_MACRO,
      ...stepsOf(...textAt(88, 2, '16x32', 'RESET'), ...bitmapBox(224, 32), {
        name: 'copyDataToBox',
        address: 0,
      }),
    ],
  }),
];
