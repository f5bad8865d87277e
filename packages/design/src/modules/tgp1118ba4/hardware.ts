import { msg, tgp1118ba4, type Step, type Tgp1118ba4Command } from '@vfd-studio/protocol';
import {
  asciiCodes,
  AT_POWER_UP,
  check,
  codesFrom,
  NEVER_SENT,
  stepsOf,
  type HardwareKit,
} from '../../compile/hardware-kit.ts';

type Mode = Extract<Tgp1118ba4Command, { name: 'setCharacterMode' }>;

/** 5.1. A reset clears the screen and lights it. */
const afterReset = (...commands: Tgp1118ba4Command[]): Step[] =>
  stepsOf<Tgp1118ba4Command>({ name: 'reset' }, ...commands);

const at = (column: number, row: number): Tgp1118ba4Command[] => [
  { name: 'setColumn', column },
  { name: 'setRow', row },
];
const characters = (codes: readonly number[]): Tgp1118ba4Command[] =>
  codes.map((code) => ({ name: 'character', code }));
const text = (letters: string): Tgp1118ba4Command[] => characters(asciiCodes(letters));
const times = (count: number, command: Tgp1118ba4Command): Tgp1118ba4Command[] =>
  new Array<Tgp1118ba4Command>(count).fill(command);

const mode = (size: Mode['size'], luminance: Mode['luminance'] = 100, kerning = false): Mode => ({
  name: 'setCharacterMode',
  size,
  luminance,
  kerning,
});

const control = (bits: { grayscale?: boolean; decrement?: boolean; page?: number }): Tgp1118ba4Command => ({
  name: 'setControl',
  hostBuffer: 0,
  shownBuffer: 0,
  page: 0,
  grayscale: false,
  decrement: false,
  ...bits,
});

function writeLines(fontId: string, lines: readonly (readonly number[])[]): Step[] {
  const rows = fontId === '6x8' ? 1 : 2;
  return afterReset(
    mode(rows === 1 ? '5x7' : '10x14'),
    ...lines.flatMap((codes, line) => [...at(0, line * rows), ...characters(codes)]),
  );
}

const checks = [
  check('character-table', {
    title: msg`Accented letters and katakana`,
    expected: msg`Four lines of accented letters and three of katakana. Compare the characters, not their dots.`,
    otherwise: msg`Note the line and place of each that differs.`,
    steps: writeLines(
      '6x8',
      [0x10, 0x80, 0x90, 0xa0, 0xc0, 0xe0]
        .map((first) => codesFrom(first, first + 7))
        .concat([codesFrom(0xf1, 0xf7)]),
    ),
  }),
  check('levels', {
    title: msg`The weight of each page`,
    expected: msg`Four squares, all equally dim, and a bright one to their right.`,
    otherwise: msg`Unequal squares mean that some pages count for more than others.`,
    steps: afterReset(
      ...[0, 1, 2, 3].flatMap((page) => [
        control({ grayscale: true, page }),
        ...at(92, 3),
        ...times(8, { name: 'writeByte', data: 0xff }),
        ...at(28 + 16 * page, 3),
        ...times(8, { name: 'writeByte', data: 0xff }),
      ]),
    ),
  }),
  check('kerning', {
    title: msg`Kerning`,
    expected: msg`Two equal lines, above a wider one.`,
    otherwise: msg`A wide first line means that a reset turns kerning off. Note other gaps too.`,
    steps: afterReset(
      ...at(0, 2),
      ...text('!!!! !!!!'),
      ...[true, false].flatMap((kerning, line) => [
        mode('5x7', 100, kerning),
        ...at(0, 3 + line),
        ...text('!!!! !!!!'),
      ]),
    ),
  }),
  check('character-pages', {
    title: msg`Grey characters`,
    expected: msg`Four letters H, each brighter than the one before.`,
    otherwise: msg`Equal letters mean that a dim character leaves the bright one beneath it.`,
    steps: afterReset(
      control({ grayscale: true }),
      mode('10x14'),
      ...at(40, 3),
      ...text('HHHH'),
      ...at(40, 3),
      ...([25, 50, 75, 100] as const).flatMap((luminance) => [mode('10x14', luminance), ...text('H')]),
    ),
  }),
  check('character-edge', {
    title: msg`Characters at the edges`,
    expected: msg`An H is split between the right edge and the next line. An O is split between the bottom and the top.`,
    otherwise: msg`They may be cut off, or moved whole.`,
    steps: afterReset(mode('10x14'), ...at(123, 2), ...text('H'), ...at(58, 7), ...text('O')),
  }),
  check('character-decrement', {
    title: msg`Characters with decrement set`,
    expected: msg`"LF", not mirrored, with the F starting at the middle of the screen.`,
    otherwise: msg`The letters may be mirrored, read "FL", or end at the middle.`,
    steps: afterReset(mode('10x14'), control({ decrement: true }), ...at(64, 3), ...text('FL')),
  }),
  check('address-wrap', {
    title: msg`The address past the last row`,
    expected: msg`A square at the bottom right, and one at the top left.`,
    otherwise: msg`A second square at the bottom left, or none, means that the row stays at 7.`,
    steps: afterReset(...at(120, 7), ...times(16, { name: 'writeByte', data: 0xff })),
  }),
  check('shift-order', {
    title: msg`The order of a grey shift`,
    expected: msg`One bar at full brightness, 8 dots high.`,
    otherwise: msg`A half-bright bar of 16 dots means that each row's four pages come together.`,
    steps: afterReset(
      control({ grayscale: true }),
      ...times(32, {
        name: 'writeWithShift',
        direction: 'left',
        rows: 0x18,
        data: Uint8Array.of(0xff, 0, 0xff, 0, 0xff, 0, 0xff, 0),
      }),
    ),
  }),
  check('shift-write-mode', {
    title: msg`A shift in another write mode`,
    expected: msg`A line one dot high.`,
    otherwise: msg`A bar seven dots high means that the write mode acts on a shift.`,
    steps: afterReset(
      { name: 'setWriteMode', mode: 'not' },
      ...times(32, { name: 'writeWithShift', direction: 'left', rows: 0x08, data: Uint8Array.of(0x01) }),
      { name: 'setWriteMode', mode: 'overwrite' },
    ),
  }),
];

export const tgp1118ba4Kit: HardwareKit = {
  controls: { reset: afterReset() },
  fonts: tgp1118ba4.spec.romFonts.map((font) => ({ ...font, lastCode: 0xff })),
  writeLines,
  checks,
  unchecked: {
    'start-up': AT_POWER_UP,
    'shift-character': NEVER_SENT,
    'too-early': msg`VFD Studio always keeps the execution times, so no design depends on it.`,
  },
};
