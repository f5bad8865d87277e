import { createPicture, msg, vfm204, type Step, type Vfm204Command } from '@vfd-studio/protocol';
import {
  asciiCodes,
  AT_POWER_UP,
  check,
  codesFrom,
  stepsOf,
  type HardwareKit,
} from '../../compile/hardware-kit.ts';

const { spec } = vfm204;
/** 7.3. */
const ROW_ADDRESSES = [0x00, 0x40, 0x14, 0x54];

const onBlank = (...commands: Vfm204Command[]): Step[] => [
  ...vfm204.createPlanner().next(createPicture(spec.width, spec.height)),
  ...stepsOf(...commands),
];

const write = (address: number, codes: readonly number[]): Vfm204Command[] => [
  { name: 'setDdRamAddress', address },
  ...codes.map((data): Vfm204Command => ({ name: 'writeData', data })),
];

const writeLines = (_fontId: string, lines: readonly (readonly number[])[]): Step[] =>
  onBlank(...ROW_ADDRESSES.flatMap((address, row) => write(address, lines[row] ?? [])));

const checks = [
  check('character-set', {
    title: msg`The character set`,
    expected: msg`¥ → ← ° and a full cell; a row of katakana; α ä β ε μ σ ρ √ ¢ ñ ö; θ ∞ Ω ü Σ π 千 万 円. Compare the characters, not their dots.`,
    otherwise: msg`A backslash, a tilde or accented capitals mean another ROM.`,
    // ÷ at FDH is left out: one bridge keeps that byte for itself.
    steps: writeLines('', [
      [0x5c, 0x7e, 0x7f, 0xdf, 0xff],
      codesFrom(0xb1, 0xc4),
      [...codesFrom(0xe0, 0xe6), 0xe8, 0xec, 0xee, 0xef],
      [...codesFrom(0xf2, 0xf7), 0xfa, 0xfb, 0xfc],
    ]),
  }),
  check('unknown-characters', {
    title: msg`The codes of no known character`,
    expected: msg`Up to 16 characters after each of "1x", "8x" and "9x". The preview cannot show them: note what they are.`,
    otherwise: msg`An empty row means that those codes are blank.`,
    steps: writeLines(
      '',
      [0x10, 0x80, 0x90].map((first) => [...asciiCodes(`${first >> 4}x `), ...codesFrom(first, first + 15)]),
    ),
  }),
  check('one-line', {
    title: msg`One-line mode`,
    expected: msg`"FIRST" in row 1 and "THIRD" in row 3. The other rows are dark.`,
    otherwise: msg`Note any word in row 2 or 4, or one that has moved.`,
    steps: onBlank(
      ...['FIRST', 'SECOND', 'THIRD', 'FOURTH'].flatMap((word, row) =>
        write(ROW_ADDRESSES[row] ?? 0, asciiCodes(word)),
      ),
      { name: 'setFunction', busWidth: 8, lines: 1, percent: 100 },
    ),
  }),
  check('invalid-address', {
    title: msg`Writing outside DD RAM`,
    expected: msg`"OK" at the start of row 2, and nothing else.`,
    otherwise: msg`Any X means that a write outside DD RAM lands somewhere.`,
    steps: onBlank(...write(0x3c, asciiCodes('XXXXOK'))),
  }),
  check('cursor', {
    title: msg`The blinking cell`,
    expected: msg`The B shows for half of each second, and a full cell for the other half.`,
    otherwise: msg`Note another pace, or unequal times.`,
    steps: onBlank(...write(0x48, asciiCodes('ABC')), ...write(0x49, []), {
      name: 'controlDisplay',
      display: true,
      cursor: false,
      blink: true,
    }),
  }),
];

export const vfm204Kit: HardwareKit = {
  controls: {},
  fonts: spec.romFonts.map((font) => ({ ...font, lastCode: 0xff })),
  writeLines,
  checks,
  unchecked: {
    'row-pitch': msg`It is a length on the glass, which takes a measuring lens.`,
    'function-set-first': AT_POWER_UP,
    'user-characters-at-reset': AT_POWER_UP,
    'read-shift': msg`It takes a read, which no serial bridge carries and no design uses.`,
    'bus-width': msg`It describes the emulator, not the module.`,
  },
};
